import { Modal } from 'obsidian';
import { titleOf } from '../../markdown/paths';
import type { Settings } from '../../settings/settings';
import { counted } from '../../text/messages';
import { textButton } from '../controls';
import { closingOnUnload, type Services } from '../services';

const MOST_NAMED = 8;

/** Whether the exclusions may become `setting`. The user is asked if that would let any note go to a service. */
export async function confirmExclusions(services: Services, setting: string): Promise<boolean> {
  const { app, plugin, settings, exclusions } = services;
  const consequence = consequenceOf(settings.value);
  const lifted = consequence ? await exclusions.liftedBy(setting) : [];
  if (lifted.length === 0) return true;

  const modal = closingOnUnload(plugin, new Modal(app)).setTitle(`Stop excluding ${counted(lifted.length, 'note')}?`);
  modal.contentEl.createEl('p', { text: consequence });
  const list = modal.contentEl.createEl('ul');
  for (const path of lifted.slice(0, MOST_NAMED)) list.createEl('li', { text: titleOf(path) });
  if (lifted.length > MOST_NAMED)
    list.createEl('li', { text: `And ${counted(lifted.length - MOST_NAMED, 'other note')}` });
  return new Promise((resolve) => {
    const lift = (): void => {
      resolve(true);
      modal.close();
    };
    const buttons = modal.contentEl.createDiv('modal-button-container');
    textButton(buttons, 'Stop excluding', lift, 'mod-warning');
    const cancel = textButton(buttons, 'Cancel', () => modal.close());
    modal.onClose = () => resolve(false);
    modal.open();
    cancel.focus();
  });
}

function consequenceOf({ embeddingProvider, chatProvider }: Settings): string | undefined {
  if (embeddingProvider === 'gemini' || embeddingProvider === 'openai') {
    return 'What is listed here will be sent to your embedding service at once, which cannot be taken back.';
  }
  if (chatProvider === 'builtin') return undefined;
  return 'Passages of what is listed here will go to your language model whenever they bear on an interview or a link.';
}
