import type { SettingDefinitionItem } from 'obsidian';
import { Events } from '../events';

/** Tells the open settings window that a tab wants to be drawn again, or only its states refreshed. */
export const tabEvents = new Events();

export class PluginSettingTab {
  readonly containerEl = createDiv('vertical-tab-content');
  settingItems: SettingDefinitionItem[] = [];

  constructor(readonly app: object) {}

  getSettingDefinitions(): SettingDefinitionItem[] {
    return [];
  }

  getControlValue(key: string): unknown {
    throw new Error(`The stand-in host needs the tab to read "${key}" itself.`);
  }

  setControlValue(key: string, value: unknown): void | Promise<void> {
    throw new Error(`The stand-in host needs the tab to set "${key}" to ${String(value)} itself.`);
  }

  update(): void {
    this.settingItems = this.getSettingDefinitions();
    tabEvents.trigger('update');
  }

  refreshDomState(): void {
    tabEvents.trigger('refresh');
  }

  display(): void {}
  hide(): void {}
}
