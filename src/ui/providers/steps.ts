import { DropdownComponent } from 'obsidian';
import { tryChat } from '../../models/trial';
import type { Settings } from '../../settings/settings';
import { isSendKey, onceButton, textButton, externalLink } from '../controls';
import type { Services } from '../services';
import { TrialLine } from '../settings/trial-line';

/** A model that the user may choose. */
export interface ModelOffer {
  readonly label: string;
  /** What it is sent, and what that may cost. */
  readonly terms: string;
  readonly change: Partial<Settings>;
}

/** A key that is saved under `id` once it has worked. */
interface NewKey {
  readonly id: string;
  readonly secret: string;
}

/** The parts from which each way to a model builds its screen. They end in a line that says how it went. */
export class Steps {
  readonly outcome: TrialLine;
  private readonly el: HTMLElement;

  constructor(
    parent: HTMLElement,
    private readonly services: Services,
    private readonly onWorking: () => void,
  ) {
    this.el = parent.createDiv('zi-steps');
    this.outcome = new TrialLine(parent);
  }

  close(): void {
    this.outcome.close();
  }

  /** Empties the screen for the next step. The focus stays in it. */
  clear(): void {
    if (this.el.contains(this.el.doc.activeElement)) this.el.parentElement?.find('button').focus();
    this.el.empty();
  }

  note(text: string): HTMLElement {
    return this.el.createDiv({ cls: 'zi-muted', text });
  }

  link(before: string, text: string, href: string, after: string): void {
    const line = this.el.createDiv({ text: before });
    externalLink(line, text, href);
    line.appendText(after);
  }

  /** Gives the button's row. */
  button(text: string, action: () => unknown): HTMLElement {
    const row = this.el.createDiv('zi-buttons');
    textButton(row, text, action);
    return row;
  }

  /** A box and its button. Presses are ignored while `submit` runs, since a code can be used only once. */
  field(name: string, action: string, submit: (text: string) => Promise<void>): HTMLInputElement {
    const label = this.el.createEl('label', { cls: 'zi-field' });
    label.createSpan({ text: name });
    const attr = { autocomplete: 'off', autocapitalize: 'off', spellcheck: 'false' };
    const row = this.el.createDiv('zi-buttons');
    const input = label.createEl('input', { type: 'text', attr });
    const button = onceButton(row, action, () => submit(input.value.trim()));
    input.addEventListener('keydown', (event) => isSendKey(event) && button.click());
    return input;
  }

  /** Lets the user pick a model and try it. Gives the function that tries the one that is picked. */
  offer(offers: readonly ModelOffer[]): (signal: AbortSignal) => Promise<string> {
    const label = this.el.createEl('label', { cls: 'zi-field' });
    label.createSpan({ text: 'Model' });
    const dropdown = new DropdownComponent(label).addOptions(
      Object.fromEntries(offers.map(({ label }, at) => [at, label])),
    );
    const picked = (): ModelOffer | undefined => offers[Number(dropdown.getValue())];
    const termsEl = this.note(picked()?.terms ?? '');
    let inUse: ModelOffer | undefined;
    const show = (): void => {
      termsEl.setText(picked()?.terms ?? '');
      if (picked() === inUse && row.contains(row.doc.activeElement)) dropdown.selectEl.focus();
      row.toggle(picked() !== inUse);
    };
    const use = async (signal: AbortSignal): Promise<string> => {
      const offer = picked();
      const said = await this.use(offer?.change ?? {}, signal);
      inUse = offer;
      show();
      return said;
    };
    const row = this.button('Use this model', () => this.outcome.follow('Asking it for one line…', use));
    dropdown.onChange(show);
    return use;
  }

  /** Asks the model for a line, and saves the change only if one comes. */
  async use(change: Partial<Settings>, signal: AbortSignal, key?: NewKey): Promise<string> {
    const { app, models, settings } = this.services;
    const trial = await tryChat(models.after(change, key?.secret), signal);
    signal.throwIfAborted();
    if (key) app.secretStorage.setSecret(key.id, key.secret);
    await settings.update({ ...change, ...trial.change, welcomed: true });
    this.onWorking();
    return trial.said;
  }
}
