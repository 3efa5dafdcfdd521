import { AbstractInputSuggest, type App, type Setting, type SettingDefinitionBase } from 'obsidian';
import { parseAddress } from '../../models/endpoint';
import { DEFAULT_SETTINGS, type Settings } from '../../settings/settings';
import { attempt } from '../controls';
import type { Services } from '../services';
import type { KeyedRow } from './rows';

export type TextKey = { [K in keyof Settings]: string extends Settings[K] ? K : never }[keyof Settings];
type Names = () => readonly string[] | Promise<readonly string[]>;
type Box = HTMLInputElement | HTMLTextAreaElement;

export interface TextRow extends SettingDefinitionBase {
  readonly placeholder?: string | ((settings: Settings) => string);
  /** Makes it a box of several lines. */
  readonly rows?: number;
  /** Why the text cannot be saved, if it cannot. */
  readonly validate?: (text: string) => string | void | Promise<string | void>;
  /** A doubt about the text, shown as it is typed. The text is saved all the same. */
  readonly warn?: (text: string) => string;
  /** Asked before a change is saved. False puts the old text back. */
  readonly confirm?: (text: string) => Promise<boolean>;
  /** What to offer under the box. It is asked for only when the box is used. */
  readonly suggest?: Names;
}

/** How a setting is shown as text, and what a text changes. */
interface Binding {
  readonly key: keyof Settings;
  readonly read: (settings: Settings) => string;
  readonly write: (text: string) => Promise<unknown>;
}

export function textRow(services: Pick<Services, 'app' | 'settings'>, key: TextKey, row: TextRow): KeyedRow {
  const write = (text: string): Promise<void> => services.settings.update({ [key]: text });
  return boundTextRow(services, { key, read: (settings) => settings[key], write }, row);
}

/** An empty box stands for the default. */
export function defaultedRow(services: Pick<Services, 'app' | 'settings'>, key: TextKey, row: TextRow): KeyedRow {
  const write = (text: string): Promise<void> => services.settings.update({ [key]: text || DEFAULT_SETTINGS[key] });
  const binding = { key, read: (settings: Settings) => settings[key], write };
  return boundTextRow(services, binding, { placeholder: DEFAULT_SETTINGS[key], ...row });
}

export function addressRow(services: Services, key: Extract<TextKey, `${string}Address`>, row: TextRow): KeyedRow {
  const validate = (address: string): string =>
    !address || parseAddress(address) ? '' : `Not saved. Use an address like ${DEFAULT_SETTINGS[key]}`;
  return defaultedRow(services, key, { validate, ...row });
}

/**
 * A text box that is saved when it is left or the tab closes, not at each key. Otherwise a half-typed exclusion would
 * let notes out, keys would go to half-typed addresses, and each half-typed embedding model would begin a new index.
 */
export function boundTextRow(services: Pick<Services, 'app' | 'settings'>, binding: Binding, row: TextRow): KeyedRow {
  const { name, desc, aliases, visible, searchable } = row;
  const render = (setting: Setting): (() => void) => renderText(services, setting, binding, row);
  return { name, desc, aliases, visible, searchable, key: binding.key, render };
}

function renderText(
  { app, settings }: Pick<Services, 'app' | 'settings'>,
  setting: Setting,
  { read, write }: Binding,
  { name, placeholder, rows, validate, warn, confirm, suggest }: TextRow,
): () => void {
  const options = { attr: { 'aria-label': name, spellcheck: 'false', rows: rows ?? null } };
  const box: Box = rows
    ? setting.controlEl.createEl('textarea', options)
    : setting.controlEl.createEl('input', { ...options, type: 'text' });
  const warningEl = setting.descEl.createDiv({ cls: 'mod-warning', attr: { role: 'status' } });
  const typed = (): string => (rows ? box.value : box.value.trim());
  const check = async (text: string): Promise<boolean> => {
    const fault = await validate?.(text);
    setting.setErrorMessage(fault || null);
    return !fault;
  };
  const showWarning = (): void => warningEl.setText(warn?.(typed()) ?? '');
  const showPlaceholder = (): void => {
    box.placeholder = typeof placeholder === 'function' ? placeholder(settings.value) : (placeholder ?? '');
  };
  let committed = '';
  const show = (): void => {
    box.value = read(settings.value);
    committed = typed();
    showWarning();
  };
  const commit = (): void =>
    attempt(async () => {
      const text = typed();
      // Leaving the box and closing the tab can both report one edit.
      const isNew = text !== committed;
      committed = text;
      if (!(await check(text)) || !isNew) return;
      if (text !== read(settings.value) && (!confirm || (await confirm(text)))) await write(text);
      if (typed() === text) show();
    });

  show();
  showPlaceholder();
  commit();
  box.addEventListener('input', showWarning);
  box.addEventListener('change', commit);
  const list = suggest && box.instanceOf(HTMLInputElement) ? new NameSuggest(app, box, suggest, commit) : undefined;
  const unsubscribe = settings.subscribe((now, before) => {
    showPlaceholder();
    if (read(now) !== read(before)) show();
  });
  return () => {
    unsubscribe();
    list?.close();
    warningEl.remove();
    if (typed() !== committed) commit();
  };
}

/** Offers names under a text box: all of them at first, and then those that hold what is typed. */
class NameSuggest extends AbstractInputSuggest<string> {
  private names?: Promise<readonly string[]>;
  private textAtFocus?: string;

  constructor(
    app: App,
    input: HTMLInputElement,
    private readonly list: Names,
    onPick: () => void,
  ) {
    super(app, input);
    input.addEventListener('blur', () => (this.names = this.textAtFocus = undefined));
    this.onSelect((name) => {
      this.setValue(name);
      this.close();
      onPick();
    });
  }

  protected async getSuggestions(query: string): Promise<string[]> {
    // A name can still be typed without the list, and the Test button says why there is none.
    this.names ??= Promise.resolve(this.list()).catch(() => []);
    this.textAtFocus ??= query;
    const wanted = query === this.textAtFocus ? '' : query.trim().toLowerCase();
    return (await this.names).filter((name) => name.toLowerCase().includes(wanted));
  }

  renderSuggestion(name: string, el: HTMLElement): void {
    el.setText(name);
  }
}
