import { PluginSettingTab, type SettingDefinitionItem } from 'obsidian';
import type { Settings } from '../../settings/settings';
import type { SettingsStore } from '../../settings/settings-store';
import { showFailure } from '../controls';
import type { Services } from '../services';

/** Shows the sections that the features define. A control's key is the name of a setting. */
export class SettingsTab extends PluginSettingTab {
  private readonly store: SettingsStore;

  constructor(
    { app, plugin, settings }: Services,
    private readonly sections: SettingDefinitionItem[],
  ) {
    super(app, plugin);
    this.store = settings;
    // A preset rewrites other settings, whose controls must then be read again.
    plugin.register(
      settings.subscribe((now, before) =>
        now.openaiPreset === before.openaiPreset ? this.refreshDomState() : this.update(),
      ),
    );
  }

  override getSettingDefinitions(): SettingDefinitionItem[] {
    return this.sections;
  }

  override getControlValue(key: string): unknown {
    return this.store.value[key as keyof Settings];
  }

  override setControlValue(key: string, value: unknown): Promise<void> {
    return this.store.update({ [key]: value }).catch(showFailure);
  }
}
