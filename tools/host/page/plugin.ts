import type { CliFlags, CliHandler, Command, HoverLinkSource, PluginManifest } from 'obsidian';
import { Component } from 'obsidian-test-mocks/obsidian';
import { SETTINGS_FILE } from '../protocol';
import type { App } from './app';
import type { PluginSettingTab } from './settings/setting-tab';
import { iconButton } from './widgets/icons';
import type { View, WorkspaceLeaf } from './workspace/leaf';

export class Plugin extends Component {
  constructor(
    readonly app: App,
    readonly manifest: PluginManifest,
  ) {
    super();
  }

  /** Unlike other components, a plugin is waited for. */
  override async load(): Promise<void> {
    this.loaded__ = true;
    await this.onload();
  }

  onUserEnable(): void {}
  onExternalSettingsChange?(): unknown;

  addCommand(command: Command): Command {
    const { id, name } = this.manifest;
    const prefixed = { ...command, id: `${id}:${command.id}`, name: `${name}: ${command.name}` };
    this.app.commands.add(prefixed);
    this.register(() => this.removeCommand(command.id));
    return prefixed;
  }

  removeCommand(id: string): void {
    this.app.commands.remove(`${this.manifest.id}:${id}`);
  }

  addRibbonIcon(icon: string, title: string, callback: (event: MouseEvent) => unknown): HTMLElement {
    return this.#untilUnload(iconButton(this.app.ribbonEl, icon, title, callback));
  }

  addStatusBarItem(): HTMLElement {
    return this.#untilUnload(this.app.statusBarEl.createDiv(`status-bar-item plugin-${this.manifest.id}`));
  }

  addSettingTab(tab: PluginSettingTab): void {
    this.app.settingTab = tab;
    tab.update();
    this.register(() => (this.app.settingTab = undefined));
  }

  registerView(type: string, create: (leaf: WorkspaceLeaf) => View): void {
    this.#claim(this.app.workspace.viewCreators, type, create);
    this.register(() => this.app.workspace.detachLeavesOfType(type));
  }

  registerHoverLinkSource(id: string, source: HoverLinkSource): void {
    this.app.hoverSources.set(id, source);
    this.register(() => this.app.hoverSources.delete(id));
  }

  registerCliHandler(command: string, _description: string, flags: CliFlags | null, handler: CliHandler): void {
    this.#claim(this.app.cliHandlers, command, { flags, handler });
  }

  /** Null when there is no file, and undefined when it cannot be read as JSON. */
  async loadData(): Promise<unknown> {
    const { adapter } = this.app.vault;
    if (!(await adapter.exists(SETTINGS_FILE))) return null;
    return adapter
      .read(SETTINGS_FILE)
      .then((text): unknown => JSON.parse(text))
      .catch(() => undefined);
  }

  saveData(data: unknown): Promise<void> {
    return this.app.vault.adapter.write(SETTINGS_FILE, JSON.stringify(data, null, 2));
  }

  #claim<T>(registry: Map<string, T>, name: string, value: T): void {
    if (registry.has(name)) throw new Error(`"${name}" is already registered.`);
    registry.set(name, value);
    this.register(() => registry.delete(name));
  }

  #untilUnload(el: HTMLElement): HTMLElement {
    this.register(() => el.remove());
    return el;
  }
}
