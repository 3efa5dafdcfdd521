import { AbstractInputSuggest, type App, type Setting, type SettingDefinitionRender } from 'obsidian';
import { parseAddress } from '../../models/endpoint';
import { DEFAULT_SETTINGS, type Settings } from '../../settings/settings';
import { attempt } from '../controls';
import type { Services } from '../services';

type AddressKey = Extract<keyof Settings, `${string}Address`>;
type ModelKey = Extract<keyof Settings, `${string}Model`>;
type Row = Omit<SettingDefinitionRender, 'render'>;

export function addressRow(services: Services, key: AddressKey, row: Row): SettingDefinitionRender {
  const faultOf = (address: string): string | null =>
    parseAddress(address) ? null : `Not saved. Use an address like ${DEFAULT_SETTINGS[key]}`;
  return { ...row, render: (setting) => addWholeText(services, setting, key, faultOf).close };
}

/** A model's name, to be typed or picked from the service's own list. */
export function modelRow(
  services: Services,
  key: ModelKey,
  list: () => Promise<readonly string[]>,
  row: Row,
): SettingDefinitionRender {
  return {
    ...row,
    render: (setting) => {
      const { input, save, close } = addWholeText(services, setting, key, () => null);
      input.placeholder ||= 'Choose or type a model';
      const suggest = new ModelSuggest(services.app, input, list, () => services.settings.value[key]);
      suggest.onSelect((name) => {
        suggest.setValue(name);
        suggest.close();
        save();
      });
      return () => {
        suggest.close();
        close();
      };
    },
  };
}

/**
 * A text box that is saved when it is left, not at each key. Otherwise notes and keys would be sent to half-typed
 * addresses, and each half-typed name of an embedding model would begin a new index.
 */
function addWholeText(
  { settings }: Services,
  setting: Setting,
  key: AddressKey | ModelKey,
  faultOf: (text: string) => string | null,
): { input: HTMLInputElement; save: () => void; close: () => void } {
  const input = setting.controlEl.createEl('input', {
    type: 'text',
    value: settings.value[key],
    placeholder: DEFAULT_SETTINGS[key],
    attr: { 'aria-label': setting.nameEl.getText(), spellcheck: 'false' },
  });
  let shown = input.value;
  const save = (): void => {
    const text = input.value.trim() || DEFAULT_SETTINGS[key];
    const fault = faultOf(text);
    setting.setErrorMessage(fault);
    if (!fault && input.value !== shown) attempt(() => settings.update({ [key]: text }));
  };
  input.addEventListener('change', save);
  const unsubscribe = settings.subscribe((now, before) => {
    if (now[key] !== before[key]) input.value = shown = now[key];
  });
  const close = (): void => {
    unsubscribe();
    save();
  };
  return { input, save, close };
}

/** Offers a service's models under a text box. The list is fetched only when the box is used. */
class ModelSuggest extends AbstractInputSuggest<string> {
  private names?: Promise<readonly string[]>;

  constructor(
    app: App,
    input: HTMLInputElement,
    private readonly list: () => Promise<readonly string[]>,
    private readonly saved: () => string,
  ) {
    super(app, input);
    input.addEventListener('blur', () => (this.names = undefined));
  }

  protected async getSuggestions(query: string): Promise<string[]> {
    // A name can still be typed without the list, and the Test button says why there is none.
    this.names ??= this.list().catch(() => []);
    const wanted = query === this.saved() ? '' : query.trim().toLowerCase();
    return (await this.names).filter((name) => name.toLowerCase().includes(wanted));
  }

  renderSuggestion(name: string, el: HTMLElement): void {
    el.setText(name);
  }
}
