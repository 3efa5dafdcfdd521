import { DropdownComponent, SecretComponent, type SettingDefinitionBase, type SettingDefinitionRender } from 'obsidian';
import type { Settings } from '../../settings/settings';
import { messageOf } from '../../text/messages';
import { attempt } from '../controls';
import type { Services } from '../services';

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

/** A row that picks an entry of secret storage and keeps only its id. */
export function secretRow(
  { app, settings }: Pick<Services, 'app' | 'settings'>,
  key: Extract<keyof Settings, `${string}KeyId`>,
  row: Omit<SettingDefinitionRender, 'render'>,
): SettingDefinitionRender {
  return {
    ...row,
    render: (setting) => {
      const secret = new SecretComponent(app, setting.controlEl)
        .setValue(settings.value[key])
        .onChange((id) => attempt(() => settings.update({ [key]: id ?? '' })));
      return settings.subscribe((now, before) => {
        if (now[key] !== before[key]) secret.setValue(now[key]);
      });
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
      const resultEl = setting.descEl.createDiv({ cls: 'zi-test-result', attr: { role: 'status' } });
      let latest = 0;
      const run = async (): Promise<void> => {
        const turn = ++latest;
        const show = (outcome: string, text: string): void => {
          if (turn !== latest) return;
          resultEl.dataset.outcome = outcome;
          resultEl.setText(text);
        };
        show('waiting', 'Testing…');
        try {
          show('passed', await test());
        } catch (error) {
          show('failed', messageOf(error));
        }
      };
      setting.addButton((button) => button.setButtonText(label).onClick(run));
      return () => resultEl.remove();
    },
  };
}
