import { type Menu, Notice, setIcon, setTooltip } from 'obsidian';
import { messageOf } from '../text/messages';

const FAILURE_NOTICE_MS = 12_000;

export function showFailure(error: unknown): void {
  new Notice(messageOf(error), FAILURE_NOTICE_MS);
}

/** Runs work that nobody waits for, such as a click's, and tells the user if it fails. */
export function attempt(work: () => unknown): void {
  (async () => work())().catch(showFailure);
}

export function textButton(parent: HTMLElement, text: string, action: () => unknown, cls = ''): HTMLButtonElement {
  const button = parent.createEl('button', { text, cls, type: 'button' });
  button.addEventListener('click', () => attempt(action));
  return button;
}

/** A real link, since a phone's Obsidian opens no window for a script. */
export function externalLink(parent: HTMLElement, text: string, href: string): HTMLAnchorElement {
  return parent.createEl('a', { text, href, cls: 'external-link', attr: { target: '_blank', rel: 'noopener' } });
}

export function iconButton(parent: HTMLElement, icon: string, label: string, action: () => unknown): HTMLButtonElement {
  const button = textButton(parent, '', action, 'clickable-icon');
  setIcon(button, icon);
  setTooltip(button, label);
  return button;
}

export function menuItem(menu: Menu, icon: string, title: string, action: () => unknown): void {
  menu.addItem((item) =>
    item
      .setTitle(title)
      .setIcon(icon)
      .onClick(() => attempt(action)),
  );
}

/** A button that ignores presses while its work runs. It is not disabled, as that would drop the keyboard's focus. */
export function onceButton(parent: HTMLElement, text: string, work: () => Promise<unknown>): HTMLButtonElement {
  const button = textButton(parent, text, async () => {
    if (button.ariaDisabled === 'true') return;
    button.ariaDisabled = 'true';
    try {
      await work();
    } finally {
      button.ariaDisabled = null;
    }
  });
  return button;
}

/** Safari ends a composition before it reports the Enter that confirmed it, and marks that key only by this code. */
const COMPOSING_KEY_CODE = 229;

/** Enter, unless it breaks the line or confirms the choice of an input method. */
export function isSendKey(
  event: Pick<KeyboardEvent, 'key' | 'shiftKey' | 'isComposing'> & { keyCode: number },
): boolean {
  return event.key === 'Enter' && !event.shiftKey && !event.isComposing && event.keyCode !== COMPOSING_KEY_CODE;
}
