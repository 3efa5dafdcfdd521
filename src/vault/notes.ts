import { type App, normalizePath, parseFrontMatterAliases, type TFile, TFolder } from 'obsidian';
import { applyChanges, type Change, changesAsSaved, changesBetween } from '../markdown/changes';
import { BYTE_ORDER_MARK, withPlainLines } from '../markdown/lines';
import { linkLabelOf } from '../markdown/link-style';
import { isNamedById } from '../markdown/note-title';
import { type NoteHabits, USUAL_HABITS } from '../markdown/note-words';
import { freeNotePath, isInFolder, pathKey, titleOf } from '../markdown/paths';
import { Queue } from '../state/scheduling';
import { checkTextFileSize, decodeMarkdown, decodeTextFile, isTextFile } from './decode';
import { changeInEditor, OpenEditors, saveEditor } from './open-editors';
import { checkPropertyEdit } from './properties';
import { rememberTitle, titleInVault } from './shown-titles';

/**
 * Reads and writes notes. Callers see text with line feeds alone and no byte-order mark, whatever the file holds, and
 * the file keeps its own.
 */
export class Notes {
  private readonly editors: OpenEditors;
  /** Changes to one note wait their turn, or an editor's save for one could overwrite another on disk. */
  private readonly turns = new Map<string, Queue>();

  constructor(
    private readonly app: App,
    private readonly currentHabits: () => NoteHabits = () => USUAL_HABITS,
  ) {
    this.editors = new OpenEditors(app.workspace);
  }

  get habits(): NoteHabits {
    return this.currentHabits();
  }

  /** The file's name, or what the note calls itself where that name is an id. */
  titleAt(path: string): string {
    return titleInVault(this.app, path);
  }

  exists(path: string): boolean {
    return this.app.vault.getFileByPath(path) !== null;
  }

  files(): TFile[] {
    return this.app.vault.getMarkdownFiles();
  }

  fileAt(path: string): TFile | null {
    return this.app.vault.getFileByPath(path);
  }

  propertiesOf(path: string): Record<string, unknown> {
    return this.app.metadataCache.getCache(path)?.frontmatter ?? {};
  }

  aliasesOf(path: string): string[] {
    return parseFrontMatterAliases(this.propertiesOf(path)) ?? [];
  }

  linkpathsIn(path: string): string[] {
    return this.app.metadataCache.getCache(path)?.links?.map(({ link }) => link) ?? [];
  }

  /** Just after a write or a restart, Obsidian does not know the links of the newest notes in `folder`, so those count too. */
  citing(source: string, folder: string): string[] {
    const mayCite = ({ path }: TFile): boolean => {
      const links = this.app.metadataCache.resolvedLinks[path] ?? {};
      const isUnread = Object.keys(links).length === 0 && (folder.trim() === '' || isInFolder(path, folder));
      return source in links || isUnread;
    };
    return this.files()
      .filter(mayCite)
      .sort((a, b) => a.stat.ctime - b.stat.ctime)
      .map(({ path }) => path);
  }

  readBinary(path: string): Promise<ArrayBuffer> {
    return this.app.vault.readBinary(this.file(path));
  }

  /** Like `read`, but cheap, and null where that would fail. Audio and the like have no text. */
  async peek(path: string): Promise<string | null> {
    if (isTextFile(path)) return this.read(path).catch(() => null);
    const file = this.fileAt(path);
    if (file?.extension !== 'md') return file && '';
    const saved = await this.app.vault.cachedRead(file).catch(() => null);
    const unsaved = saved === null ? undefined : this.editors.viewOf(path, saved)?.editor.getValue();
    return unsaved ?? saved;
  }

  /** A path in `folder` for this title that is valid everywhere and that no file has, in any case, nor `reserved`. */
  freePath(folder: string, title: string, reserved: readonly string[] = []): string {
    const home = this.folderAsSpelt(folder);
    const neighbours = (home ? this.app.vault.getFolderByPath(home) : this.app.vault.getRoot())?.children ?? [];
    const taken = new Set([...neighbours.map(({ path }) => path), ...reserved].map(pathKey));
    return freeNotePath(home, title, (path) => taken.has(pathKey(path)));
  }

  /** The note as the user sees it, with any unsaved text. A note must be UTF-8, but a text file need not be. */
  async read(path: string): Promise<string> {
    if (isTextFile(path)) {
      checkTextFileSize(path, this.file(path).stat.size);
      return decodeTextFile(path, await this.readBinary(path));
    }
    const saved = await this.savedText(path);
    return withPlainLines(this.editors.viewOf(path, saved)?.editor.getValue() ?? saved);
  }

  /** When the note was last changed, which is now if it has unsaved text. */
  async changedAt(path: string): Promise<number> {
    const isSaved = (await this.read(path)) === withPlainLines(await this.savedText(path));
    return isSaved ? this.file(path).stat.mtime : Date.now();
  }

  /** Makes missing folders, and never overwrites. */
  async create(path: string, text: string): Promise<void> {
    const { vault } = this.app;
    const folder = path.slice(0, Math.max(0, path.lastIndexOf('/')));
    if (folder && !vault.getFolderByPath(folder)) {
      await vault.createFolder(folder).catch((error: unknown) => {
        if (!vault.getFolderByPath(folder)) throw error;
      });
    }
    const file = await vault.create(path, text);
    if (isNamedById(path)) rememberTitle(file, text);
  }

  /** Applies `edit`, which may be asked twice, to the newest text. Resolves once it is on disk. Refuses all but UTF-8. */
  change(path: string, edit: (text: string) => string): Promise<void> {
    return this.splice(path, (text) => changesBetween(text, withPlainLines(edit(text))));
  }

  /** Makes exactly these changes, but only if the note still reads `expected`. Says whether it did. */
  async spliceIfUnchanged(path: string, expected: string, changes: readonly Change[]): Promise<boolean> {
    let isUnchanged = false;
    await this.splice(path, (text) => {
      isUnchanged = text === expected;
      return isUnchanged ? changes : [];
    });
    return isUnchanged;
  }

  /** Throws, with the reason, if `change` would refuse to make `after` of `before`. */
  checkChange(before: string, after: string): void {
    checkPropertyEdit(before, after, 'This note');
  }

  /** Moves a note to the trash that the user chose. */
  trash(path: string): Promise<void> {
    return this.app.fileManager.trashFile(this.file(path));
  }

  /** A link to an existing note, in the user's link style. One that is named by id is labelled with its title. */
  linkTo(target: string, from: string, options: { subpath?: string; alias?: string } = {}): string {
    const title = this.titleAt(target);
    const alias = options.alias ?? (title === titleOf(target) ? undefined : linkLabelOf(title));
    return this.app.fileManager.generateMarkdownLink(this.file(target), from, options.subpath, alias);
  }

  /** A wikilink whatever the user's style, since properties know no other kind. */
  wikilinkTo(target: string, from: string): string {
    return `[[${this.app.metadataCache.fileToLinktext(this.file(target), from)}]]`;
  }

  /** The path that a link's target means, if that note exists. */
  resolve(linkpath: string, from: string): string | null {
    return this.app.metadataCache.getFirstLinkpathDest(linkpath, from)?.path ?? null;
  }

  private file(path: string): TFile {
    const file = this.app.vault.getFileByPath(path);
    if (!file) throw new Error(`“${path}” is no longer in the vault.`);
    return file;
  }

  private splice(path: string, changesTo: (text: string) => readonly Change[]): Promise<void> {
    const turns = this.turns.get(path) ?? new Queue();
    this.turns.set(path, turns);
    return turns.add(() => this.spliceNow(path, changesTo));
  }

  private async spliceNow(path: string, changesTo: (text: string) => readonly Change[]): Promise<void> {
    if (isTextFile(path)) throw new Error(`“${path}” is not a note, so it was left alone.`);
    const saved = await this.savedText(path);
    const changesIn = (written: string): Change[] => {
      const text = withPlainLines(written);
      const changes = changesTo(text);
      checkPropertyEdit(text, applyChanges(text, changes), `“${path}”`);
      return changesAsSaved(written, changes);
    };
    const view = this.editors.viewOf(path, saved);
    const shown = view && withPlainLines(view.editor.getValue());
    // An editor saves plain lines, so a file with others is changed on disk unless there is unsaved text to keep.
    if (view && (shown === saved || shown !== withPlainLines(saved))) {
      const changes = changesIn(view.editor.getValue());
      if (changes.length === 0) return;
      const isChanged = changeInEditor(view.editor, changes);
      if (isChanged || shown !== saved) await saveEditor(view, path, () => this.savedText(path));
      if (isChanged) return;
    }
    let replaced = saved;
    await this.app.vault.process(this.file(path), (text) => {
      replaced = text;
      const lostMark = saved.startsWith(BYTE_ORDER_MARK) && !text.startsWith(BYTE_ORDER_MARK);
      return (lostMark ? BYTE_ORDER_MARK : '') + applyChanges(text, changesIn(text));
    });
    this.editors.markReplaced(path, replaced);
  }

  private async savedText(path: string): Promise<string> {
    return decodeMarkdown(path, await this.readBinary(path));
  }

  /** Most systems cannot hold `zettels` beside `Zettels`, so a folder that exists keeps its spelling. */
  private folderAsSpelt(folder: string): string {
    const names = normalizePath(folder.trim()).split('/');
    const spelt: string[] = [];
    let parent: TFolder | undefined = this.app.vault.getRoot();
    for (const name of names.filter((part) => !/^\.{0,2}$/.test(part))) {
      const folders: TFolder[] = parent?.children.filter((child) => child instanceof TFolder) ?? [];
      parent = folders.find((one) => one.name === name) ?? folders.find((one) => pathKey(one.name) === pathKey(name));
      spelt.push(parent?.name ?? name);
    }
    return spelt.join('/');
  }
}
