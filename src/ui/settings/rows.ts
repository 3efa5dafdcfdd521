import { SecretComponent, type SettingDefinitionRender } from 'obsidian';
import type { Settings } from '../../settings/settings';
import { messageOf } from '../../text/messages';
import { attempt } from '../controls';
import type { Services } from '../services';

/** A row that picks an entry of secret storage and keeps only its id. */
export function secretRow(
  { app, settings }: Pick<Services, 'app' | 'settings'>,
  key: Extract<keyof Settings, `${string}KeyId`>,
  row: Omit<SettingDefinitionRender, 'render'>,
): SettingDefinitionRender {
  return {
    ...row,
    render: (setting) => {
      setting.addComponent((el) =>
        new SecretComponent(app, el)
          .setValue(settings.value[key])
          .onChange((id) => attempt(() => settings.update({ [key]: id ?? '' }))),
      );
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
