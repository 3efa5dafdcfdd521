import type { CachedMetadata } from 'obsidian';
import { getLinkpath, type TAbstractFile, TFile } from 'obsidian-test-mocks/obsidian';
import { Events } from '../events';
import { linkTargets, parseNote } from './parse-note';
import { linkedFile, nameOf, normalizePath, parentOf, relativeTo } from './paths';
import { nextTask, type Vault } from './vault';

type LinkCounts = Record<string, Record<string, number>>;

/** The app indexes a changed note a moment later. Until then its cache is missing or old. */
const INDEX_DELAY_MS = 20;
const NOTES_PER_TASK = 200;

const keyOf = (path: string): string => nameOf(path).toLowerCase().replace(/\.md$/, '');

function setAt<T>(sets: Map<string, Set<T>>, key: string): Set<T> {
  const set = sets.get(key) ?? new Set<T>();
  sets.set(key, set);
  return set;
}

export class MetadataCache extends Events {
  readonly resolvedLinks: LinkCounts = {};
  readonly unresolvedLinks: LinkCounts = {};
  private readonly filesNamed = new Map<string, Set<TFile>>();
  private readonly notesLinkingTo = new Map<string, Set<TFile>>();
  private readonly indexed = new WeakMap<TFile, { bytes?: Uint8Array; cache?: CachedMetadata }>();
  private readonly changed = new Set<TFile>();
  private readonly unresolved = new Set<TFile>();
  private work: Promise<void> | undefined;
  private isStarted = false;

  constructor(private readonly vault: Vault) {
    super();
    const onFile = (name: string, listener: (file: TFile, oldPath: string) => void): unknown =>
      vault.on(name, (file: TAbstractFile, oldPath: string) => {
        if (!(file instanceof TFile)) return;
        listener(file, oldPath);
        if (this.isStarted) this.work ??= this.catchUp();
      });
    onFile('create', (file) => {
      this.addName(file);
      this.noteChange(file);
    });
    onFile('modify', (file) => this.noteChange(file));
    onFile('rename', (file, oldPath) => {
      this.removeName(file, oldPath);
      this.addName(file);
    });
    onFile('delete', (file) => {
      this.removeName(file, file.path);
      this.trigger('deleted', file, this.getFileCache(file));
      this.indexed.delete(file);
    });
  }

  /** Resolves the links of the loaded vault. The app too does this after the layout is ready. */
  start(): Promise<void> {
    this.isStarted = true;
    return (this.work = this.catchUp());
  }

  async settled(): Promise<void> {
    await this.work;
  }

  getCache(path: string): CachedMetadata | null {
    const file = this.vault.getFileByPath(path);
    return file && this.getFileCache(file);
  }

  getFileCache(file: TFile): CachedMetadata | null {
    const entry = this.indexed.get(file);
    return entry ? (entry.cache ??= parseNote(new TextDecoder().decode(entry.bytes))) : null;
  }

  getFirstLinkpathDest(linkpath: string, sourcePath: string): TFile | null {
    if (linkpath === '') return this.vault.getFileByPath(sourcePath);
    return linkedFile(linkpath, sourcePath, [...(this.filesNamed.get(keyOf(linkpath)) ?? [])]);
  }

  fileToLinktext(file: TFile, sourcePath: string, omitMdExtension = true): string {
    const path = omitMdExtension ? file.path.replace(/\.md$/, '') : file.path;
    const format = this.vault.config.newLinkFormat ?? 'shortest';
    if (format === 'relative') return relativeTo(parentOf(sourcePath), path);
    return format === 'shortest' && this.filesNamed.get(keyOf(file.path))?.size === 1 ? nameOf(path) : path;
  }

  backlinksOf(path: string): string[] {
    const sources = [...(this.notesLinkingTo.get(keyOf(path)) ?? [])].map((file) => file.path);
    return [...new Set(sources)].filter((source) => source !== path && this.resolvedLinks[source]?.[path]).sort();
  }

  private addName(file: TFile): void {
    setAt(this.filesNamed, keyOf(file.path)).add(file);
    this.unresolved.add(file);
    this.doubtLinksTo(file.path);
  }

  private removeName(file: TFile, path: string): void {
    this.filesNamed.get(keyOf(path))?.delete(file);
    delete this.resolvedLinks[path];
    delete this.unresolvedLinks[path];
    this.doubtLinksTo(path);
  }

  private doubtLinksTo(path: string): void {
    for (const source of this.notesLinkingTo.get(keyOf(path)) ?? []) this.unresolved.add(source);
  }

  private noteChange(file: TFile): void {
    if (file.extension !== 'md') return;
    if (this.isStarted) this.changed.add(file);
    else this.indexed.set(file, { bytes: this.vault.tree.contents.get(file) });
  }

  private async catchUp(): Promise<void> {
    do {
      await sleep(INDEX_DELAY_MS);
      await this.drain(this.changed, (file) => this.index(file));
      await this.drain(this.unresolved, (file) => this.resolve(file));
    } while (this.changed.size > 0);
    this.work = undefined;
    this.trigger('resolved');
  }

  private async drain(files: Set<TFile>, handle: (file: TFile) => void): Promise<void> {
    let count = 0;
    for (const file of files) {
      files.delete(file);
      if (file.parent && file.extension === 'md') handle(file);
      if (++count % NOTES_PER_TASK === 0) await nextTask();
    }
  }

  private index(file: TFile): void {
    this.indexed.set(file, { bytes: this.vault.tree.contents.get(file) });
    this.unresolved.add(file);
    this.trigger('changed', file, this.vault.textOf(file), this.getFileCache(file));
  }

  private resolve(file: TFile): void {
    const resolved = new Map<string, number>();
    const unresolved = new Map<string, number>();
    for (const link of linkTargets(this.vault.textOf(file))) {
      const linkpath = getLinkpath(link) && normalizeLink(getLinkpath(link));
      const target = this.getFirstLinkpathDest(linkpath, file.path);
      const [counts, key] = target ? [resolved, target.path] : [unresolved, linkpath.replace(/\.md$/, '')];
      counts.set(key, (counts.get(key) ?? 0) + 1);
      setAt(this.notesLinkingTo, keyOf(linkpath)).add(file);
    }
    this.resolvedLinks[file.path] = Object.fromEntries(resolved);
    this.unresolvedLinks[file.path] = Object.fromEntries(unresolved);
    this.trigger('resolve', file);
  }
}

function normalizeLink(linkpath: string): string {
  return (linkpath.startsWith('/') ? '/' : '') + normalizePath(linkpath.trim());
}
