import { type App, type Plugin, type TAbstractFile, TFile } from 'obsidian';
import type { Exclusions } from './exclusions';

export interface FeedListener {
  /** The file was made, changed, moved or deleted. */
  changed(path: string): void;
  /** The file may have become excluded, or stopped being so. */
  reconsider(path: string): void;
  reconsiderAll(): void;
}

/** The notes that may be suggested, and their changes. */
export class NoteFeed {
  private readonly app: App;

  constructor(
    private readonly plugin: Plugin,
    private readonly exclusions: Exclusions,
    readonly mayLeaveDevice: (path: string, text?: string) => Promise<boolean>,
  ) {
    this.app = plugin.app;
  }

  paths(): string[] {
    return this.app.vault.getMarkdownFiles().map(({ path }) => path);
  }

  /** A note that Obsidian has not parsed yet is let through, since `admits` will see its text. */
  stampOf(path: string): { mtime: number; size: number } | undefined {
    const file = this.app.vault.getFileByPath(path);
    if (!file || !this.exclusions.isSuggestible(path, '')) return undefined;
    return { mtime: file.stat.mtime, size: file.stat.size };
  }

  async read(path: string): Promise<ArrayBuffer> {
    const file = this.app.vault.getFileByPath(path);
    if (!file) throw new Error(`There is no note at “${path}”.`);
    return this.app.vault.readBinary(file);
  }

  admits(path: string, bytes: ArrayBuffer): boolean {
    return this.exclusions.isSuggestible(path, new TextDecoder().decode(bytes));
  }

  activePath(): string | undefined {
    return this.app.workspace.getActiveFile()?.path;
  }

  /** Call it once the layout is ready. Until then Obsidian reports every file as new. */
  follow(listener: FeedListener): void {
    const { plugin, exclusions } = this;
    const { vault, metadataCache } = this.app;
    const changed = ({ path }: Pick<TAbstractFile, 'path'>): void => {
      if (path.endsWith('.md')) listener.changed(path);
    };
    const moved = (file: TAbstractFile, from = file.path): void => {
      if (!(file instanceof TFile)) return listener.reconsiderAll();
      changed({ path: from });
      changed(file);
    };
    plugin.registerEvent(vault.on('create', changed));
    plugin.registerEvent(vault.on('modify', changed));
    plugin.registerEvent(vault.on('delete', (file) => moved(file)));
    plugin.registerEvent(vault.on('rename', moved));
    plugin.registerEvent(metadataCache.on('changed', ({ path }) => listener.reconsider(path)));
    plugin.register(exclusions.revision.subscribe(() => listener.reconsiderAll()));
  }
}
