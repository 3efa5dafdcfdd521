import { DropdownComponent, SecretComponent, type SettingDefinitionBase, type SettingDefinitionRender } from 'obsidian';
import type { Settings } from '../../settings/settings';
import { attempt, externalLink } from '../controls';
import type { Services } from '../services';
import { TrialLine } from './trial-line';

/** A row that draws itself, with the setting by which the tab places it. */
export interface KeyedRow extends SettingDefinitionRender {
  readonly key: keyof Settings;
}

/**
 * A dropdown for a choice that acts at once. An arrow key changes a closed dropdown at each step, so such a choice
 * counts only on Enter or when the dropdown is left.
 */
export function choiceRow<K extends keyof Settings>(
  { settings }: Pick<Services, 'settings'>,
  key: K,
  { options, ...row }: SettingDefinitionBase & { readonly options: Record<string, string> },
  changeFor: (choice: Settings[K]) => Partial<Settings> = (choice) => ({ [key]: choice }),
): KeyedRow {
  const saved = (): string => settings.value[key] as string;
  return {
    ...row,
    key,
    render: ({ controlEl }) => {
      const { selectEl } = new DropdownComponent(controlEl).addOptions(options).setValue(saved());
      selectEl.setAttr('aria-label', row.name);
      let isStepping = false;
      const commit = (): void => {
        if (selectEl.value !== saved()) attempt(() => settings.update(changeFor(selectEl.value as Settings[K])));
      };
      selectEl.addEventListener('keydown', (event) => {
        if (event.key === 'Enter') return commit();
        isStepping = true;
        window.setTimeout(() => (isStepping = false));
      });
      selectEl.addEventListener('change', () => isStepping || commit());
      selectEl.addEventListener('blur', commit);
      const unsubscribe = settings.subscribe((now, before) => now[key] !== before[key] && (selectEl.value = saved()));
      return () => {
        unsubscribe();
        commit();
      };
    },
  };
}

/** A row that picks an entry of secret storage and keeps only its id. It links to `keyPage`, where a key is made. */
export function secretRow(
  { app, settings }: Pick<Services, 'app' | 'settings'>,
  key: Extract<keyof Settings, `${string}KeyId`>,
  { keyPage, ...row }: SettingDefinitionBase & { readonly keyPage?: (settings: Settings) => string | undefined },
): SettingDefinitionRender {
  return {
    ...row,
    render: ({ controlEl, descEl }) => {
      const secret = new SecretComponent(app, controlEl)
        .setValue(settings.value[key])
        .onChange((id) => attempt(() => settings.update({ [key]: id ?? '' })));
      const linkEl = descEl.createDiv();
      const showLink = (): void => {
        const page = keyPage?.(settings.value);
        linkEl.empty();
        if (page) externalLink(linkEl, `Make a key at ${new URL(page).host}`, page);
      };
      showLink();
      const unsubscribe = settings.subscribe((now, before) => {
        if (now[key] !== before[key]) secret.setValue(now[key]);
        if (keyPage?.(now) !== keyPage?.(before)) showLink();
      });
      return () => {
        unsubscribe();
        linkEl.remove();
      };
    },
  };
}

/** A row whose button tries a service, and shows what `test` gave or threw. */
export function testRow(
  name: string,
  desc: string,
  test: () => Promise<string>,
  label = 'Test',
): SettingDefinitionRender {
  return {
    name,
    desc,
    render: (setting) => {
      const outcome = new TrialLine(setting.descEl);
      const run = (): Promise<void> => outcome.follow('Testing…', test);
      setting.addButton((button) => button.setButtonText(label).onClick(run));
      return () => outcome.close();
    },
  };
}
