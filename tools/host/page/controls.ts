import type { TAbstractFile } from 'obsidian-test-mocks/obsidian';
import { PLUGIN_ID, SETTINGS_FILE, type Theme } from '../protocol';
import type { App } from './app';
import type { PluginLoader } from './plugin-loader';
import { openSettings, setSidebarWidth, setTheme } from './shell/shell';
import { parentOf } from './vault/paths';
import { noticeMessages } from './widgets/notice';
import { MarkdownView } from './workspace/markdown-view';

declare global {
  interface Window {
    standIn: Controls;
    standInStarted: Promise<void>;
  }
}

export interface OpenOptions {
  readonly mode?: 'source' | 'preview';
  readonly newTab?: boolean;
}

const PREFIX = `${PLUGIN_ID}:`;

/** The page's side of the driver. */
export class Controls {
  constructor(
    readonly app: App,
    private readonly loader: PluginLoader,
  ) {}

  command = (id: string): void => this.app.commands.run(id.includes(':') ? id : PREFIX + id);
  commands = (): string[] => unprefixed(this.app.commands.available().map(({ id }) => id));
  disablePlugin = (): void => this.loader.disable();
  loadTime = (): number => this.loader.loadTime;
  activePath = (): string | undefined => this.app.workspace.getActiveFile()?.path;
  editorText = (): string => this.noteView().getViewData();
  notices = (): string[] => noticeMessages.map((message) => message.getText());
  reads = (): string[] => this.app.vault.reads;
  setTheme = (theme: Theme): void => setTheme(this.app, theme);
  setSidebarWidth = setSidebarWidth;
  openSettings = (): void => openSettings(this.app);

  async enablePlugin(): Promise<void> {
    await this.loader.enable();
    this.loader.plugin?.onUserEnable();
  }

  async cli(action: string, given: Record<string, string>): Promise<string> {
    const { cliHandlers } = this.app;
    const registered = cliHandlers.get(PREFIX + action);
    if (!registered) {
      throw new Error(`There is no action "${action}". Use one of: ${unprefixed([...cliHandlers.keys()]).join(', ')}.`);
    }
    const [missing] = Object.entries(registered.flags ?? {}).find(([key, it]) => it.required && !(key in given)) ?? [];
    if (missing) throw new Error(`The action "${action}" needs ${missing}=<value>.`);
    return registered.handler(given);
  }

  async openNote(path: string, { mode, newTab }: OpenOptions): Promise<void> {
    const file = this.app.vault.getFileByPath(path);
    if (!file) throw new Error(`The vault has no note at "${path}".`);
    await this.app.workspace.getLeaf(newTab).openFile(file, { active: true, state: { mode } });
  }

  popOut(type: string): void {
    const [leaf] = this.app.workspace.getLeavesOfType(type);
    if (!leaf) throw new Error(`No view of the type "${type}" is open.`);
    this.app.workspace.moveLeafToPopout(leaf);
  }

  select(text: string): void {
    const { editor, leaf } = this.noteView();
    const start = editor.getValue().indexOf(text);
    if (start < 0) throw new Error(`The open note does not hold "${text}".`);
    this.app.workspace.setActiveLeaf(leaf, { focus: true });
    editor.setSelection(editor.offsetToPos(start), editor.offsetToPos(start + text.length));
  }

  async backlinks(path: string): Promise<string[]> {
    await this.app.metadataCache.settled();
    return this.app.metadataCache.backlinksOf(path);
  }

  async unresolvedLinks(path: string): Promise<string[]> {
    await this.app.metadataCache.settled();
    return Object.keys(this.app.metadataCache.unresolvedLinks[this.fileAt(path).path] ?? {});
  }

  async noticeChange(path?: string): Promise<void> {
    if (path === SETTINGS_FILE) await this.loader.plugin?.onExternalSettingsChange?.();
    else await this.app.vault.refresh(path);
    await this.app.metadataCache.settled();
  }

  async rename(from: string, to: string, updateLinks: boolean): Promise<void> {
    const { vault, fileManager, metadataCache } = this.app;
    await vault.adapter.mkdir(parentOf(to));
    await (updateLinks ? fileManager.renameFile(this.fileAt(from), to) : vault.rename(this.fileAt(from), to));
    await metadataCache.settled();
  }

  /** Saves notes and layout. As in the app, quitting does not unload plugins. */
  async quit(): Promise<void> {
    const { workspace } = this.app;
    const tasks: Promise<unknown>[] = [];
    workspace.saveLayout();
    workspace.trigger('quit', {
      add: (task: () => Promise<unknown>) => tasks.push(task()),
      addPromise: (task: Promise<unknown>) => tasks.push(task),
    });
    await Promise.all([...tasks, this.saveNotes()]);
  }

  async saveNotes(): Promise<void> {
    for (const { view } of this.app.workspace.allLeaves()) if (view instanceof MarkdownView) await view.flush();
  }

  private fileAt(path: string): TAbstractFile {
    const file = this.app.vault.getAbstractFileByPath(path);
    if (!file) throw new Error(`The vault has nothing at "${path}".`);
    return file;
  }

  private noteView(): MarkdownView {
    const view = this.app.workspace.latestNoteView();
    if (!view) throw new Error('No note is open.');
    return view;
  }
}

function unprefixed(ids: readonly string[]): string[] {
  return ids.flatMap((id) => (id.startsWith(PREFIX) ? id.slice(PREFIX.length) : []));
}
