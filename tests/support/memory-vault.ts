import type { App, Plugin } from 'obsidian';

/** Just the part of a vault that `Notes` and `History` use, with no editor. It is quick enough for property tests. */
export class MemoryVault {
  readonly files: Map<string, string>;
  /** Called before and after each write. */
  onWrite: (moment: 'before' | 'after') => unknown = () => {};
  /** When every file was last changed, if not just now. */
  changedAt: number | undefined;
  private readonly storage = new Map<string, unknown>();
  private renamed: (file: { path: string }, from: string) => void = () => {};

  readonly app = {
    loadLocalStorage: (key: string) => this.storage.get(key),
    saveLocalStorage: (key: string, value: unknown) => this.storage.set(key, value),
    workspace: { getLeavesOfType: () => [] },
    fileManager: { trashFile: ({ path }: { path: string }) => this.write(() => this.files.delete(path)) },
    vault: {
      on: (_: 'rename', listener: MemoryVault['renamed']) => (this.renamed = listener),
      getFileByPath: (path: string) =>
        this.files.has(path) ? { path, stat: { mtime: this.changedAt ?? Date.now() } } : null,
      getFolderByPath: () => ({}),
      readBinary: async ({ path }: { path: string }) => new TextEncoder().encode(this.files.get(path)).buffer,
      create: (path: string, text: string) => this.write(() => this.files.set(path, text)),
      process: ({ path }: { path: string }, edit: (text: string) => string) =>
        this.write(() => this.files.set(path, edit(this.files.get(path)!))),
    },
  } as unknown as App;

  readonly plugin = { app: this.app, register() {}, registerEvent() {} } as unknown as Plugin;

  constructor(files: Record<string, string>) {
    this.files = new Map(Object.entries(files));
  }

  contents() {
    return Object.fromEntries(this.files);
  }

  rename(from: string, to: string) {
    for (const [path, text] of [...this.files].filter(([path]) => path === from || path.startsWith(`${from}/`))) {
      this.files.delete(path);
      this.files.set(to + path.slice(from.length), text);
    }
    this.renamed({ path: to }, from);
  }

  private async write(change: () => unknown) {
    await this.onWrite('before');
    change();
    await this.onWrite('after');
  }
}
