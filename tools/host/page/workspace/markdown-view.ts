import { EditorView } from '@codemirror/view';
import type { TFile } from 'obsidian-test-mocks/obsidian';
import { debounce } from '../debounce';
import { drawBacklinks } from '../shell/backlinks';
import { Keymap } from '../widgets/keymap';
import { Menu } from '../widgets/menu';
import { Editor } from './editor';
import { FileView, type State, type WorkspaceLeaf } from './leaf';
import { drawProperties, renderMarkdown } from './markdown-renderer';
import { NoteBuffer } from './note-buffer';

type Mode = 'source' | 'preview';

/** The app saves this long after an edit. Until then the vault holds the old text. */
const SAVE_DELAY_MS = 2000;

export class MarkdownView extends FileView {
  readonly editor: Editor;
  readonly requestSave = debounce(() => this.save(), SAVE_DELAY_MS);
  hoverPopover = null;
  private savesUnderWay = 0;
  private mode: Mode = this.app.vault.config.defaultViewMode ?? 'source';
  private readonly pageEl = this.contentEl.createDiv('markdown-page');
  private readonly headingEl = this.pageEl.createDiv('inline-title');
  private readonly sourceEl = this.pageEl.createDiv('markdown-source-view');
  private readonly readingEl = this.pageEl.createDiv('markdown-reading-view markdown-rendered');
  private readonly backlinksEl = this.pageEl.createEl('section', { attr: { 'aria-label': 'Backlinks' } });
  private readonly buffer: NoteBuffer;

  constructor(leaf: WorkspaceLeaf) {
    super(leaf);
    const { workspace } = this.app;
    const offer = (name: string, event: Event): boolean => {
      workspace.trigger(name, event, this.editor, this);
      return event.defaultPrevented;
    };
    const onEdit = (): void => {
      this.requestSave();
      workspace.trigger('editor-change', this.editor, this);
      workspace.trigger('quick-preview', this.file, this.getViewData());
    };
    const handlers = EditorView.domEventHandlers({
      drop: (event) => offer('editor-drop', event),
      paste: (event) => offer('editor-paste', event),
      contextmenu: (event) => this.showMenu(event, 'editor-menu', this.editor, this),
    });
    this.buffer = new NoteBuffer(this.sourceEl, onEdit, handlers);
    this.editor = new Editor(this.buffer.cm);
  }

  getViewType(): string {
    return 'markdown';
  }

  getMode = (): Mode => this.mode;
  getViewData = (): string => this.editor.getValue();
  toggleMode = (): Promise<void> => this.setState({ mode: this.mode === 'source' ? 'preview' : 'source' });

  override getState(): State {
    return { file: this.file?.path, mode: this.mode };
  }

  override async setState({ file: path, mode }: State): Promise<void> {
    const file = typeof path === 'string' ? this.app.vault.getFileByPath(path) : this.file;
    if (mode === 'source' || mode === 'preview') this.mode = mode;
    if (file !== this.file) {
      await this.flush();
      this.file = file;
      this.buffer.reset(file ? this.app.vault.textOf(file) : '');
      this.contentEl.scrollTop = 0;
    }
    this.draw();
  }

  /** Goes to a line, a heading or a block. */
  override setEphemeralState({ line, subpath }: State): void {
    const cache = this.file && this.app.metadataCache.getFileCache(this.file);
    const name = typeof subpath === 'string' ? subpath.slice(1).toLowerCase() : '';
    const place = cache?.blocks?.[name.slice(1)] ?? cache?.headings?.find((it) => it.heading.toLowerCase() === name);
    const target = typeof line === 'number' ? line : place?.position.start.line;
    if (target !== undefined) this.editor.setCursor(target);
  }

  /** During another save it returns at once, and writes after that one. */
  async save(): Promise<void> {
    const isBusy = this.savesUnderWay++ > 0;
    const saved = this.flush().finally(() => this.savesUnderWay--);
    if (!isBusy) await saved;
  }

  /** Resolves once all that was typed is on disk. */
  async flush(): Promise<void> {
    this.requestSave.cancel();
    const { file, buffer } = this;
    if (!file?.parent || !buffer.hasUnsaved) return;
    await this.app.vault.adapter.processKnown(file, (text) =>
      file === this.file && file.parent ? buffer.savedOver(text) : text,
    );
  }

  protected override async onOpen(): Promise<void> {
    const { vault, metadataCache, workspace } = this.app;
    const onOwnFile = (name: string, listener: (file: TFile) => void): void =>
      this.registerEvent(vault.on(name, (file: TFile) => file === this.file && listener(file)));
    onOwnFile('modify', (file) => this.buffer.merge(vault.textOf(file)));
    onOwnFile('rename', () => workspace.layoutChanged());
    onOwnFile('delete', () => this.leaf.detach());
    this.registerEvent(metadataCache.on('resolved', () => this.draw()));
    this.addAction('book-open', 'Toggle reading view', () => this.toggleMode());
    this.addAction('ellipsis-vertical', 'More options', (event) =>
      this.showMenu(event, 'file-menu', this.file, 'more-options', this.leaf),
    );
    this.pageEl.addEventListener('click', (event) => this.followLink(event));
  }

  protected override async onClose(): Promise<void> {
    await this.flush();
    this.buffer.cm.destroy();
  }

  private draw(): void {
    const { app, file } = this;
    this.titleEl.setText(file?.path.replace(/\.md$/, '').replaceAll('/', ' / ') ?? '');
    this.headingEl.setText(this.getDisplayText());
    this.sourceEl.toggle(this.mode === 'source');
    this.readingEl.empty();
    if (!file) return;
    drawBacklinks(this.backlinksEl, app, file);
    if (this.mode === 'source') return;
    drawProperties(this.readingEl, app, file);
    renderMarkdown(app, this.getViewData(), this.readingEl, file.path);
  }

  private showMenu(event: MouseEvent, name: string, ...details: unknown[]): boolean {
    const menu = new Menu();
    this.app.workspace.trigger(name, menu, ...details);
    menu.showAtMouseEvent(event);
    return true;
  }

  /** Only a note's own view follows links. A plugin that renders Markdown must do so itself. */
  private followLink(event: MouseEvent): void {
    const link = (event.target as Element).closest<HTMLElement>('[data-href]');
    const isInEditor = this.sourceEl.contains(link);
    if (!link || (isInEditor && !Keymap.isModEvent(event))) return;
    event.preventDefault();
    const inNewTab = !isInEditor && Keymap.isModEvent(event);
    void this.app.workspace.openLinkText(link.dataset.href ?? '', this.file?.path ?? '', inNewTab);
  }
}
