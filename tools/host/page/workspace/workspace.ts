import type { OpenViewState, PaneType } from 'obsidian';
import { parseLinktext, Platform, type TFile } from 'obsidian-test-mocks/obsidian';
import { debounce } from '../debounce';
import { Events, isolated } from '../events';
import { type LeafApp, type SavedGroup, TabGroup, type View, type WorkspaceLeaf } from './leaf';
import { MarkdownView } from './markdown-view';
import { activate, announceMigration, openWindow } from './pop-out';

const LAYOUT_KEY = 'stand-in-layout';
const SAVE_LAYOUT_MS = 200;

export class Workspace extends Events {
  readonly containerEl = createDiv('workspace');
  readonly rootSplit: TabGroup;
  readonly rightSplit: TabGroup;
  readonly viewCreators = new Map<string, (leaf: WorkspaceLeaf) => View>();
  readonly requestSaveLayout = debounce(() => this.saveLayout(), SAVE_LAYOUT_MS);
  activeLeaf: WorkspaceLeaf | null = null;
  layoutReady = false;
  private readonly groups: TabGroup[];
  private readonly waiting: (() => unknown)[] = [];
  /** Every leaf that has been active, the latest first. */
  private recent: WorkspaceLeaf[] = [];
  private announced: { leaf?: WorkspaceLeaf | null; file?: TFile | null } = {};
  private readonly announce = debounce(() => this.announceActive());

  constructor(private readonly app: LeafApp) {
    super();
    this.rootSplit = new TabGroup(app, 'root');
    this.rightSplit = new TabGroup(app, 'right-split');
    this.groups = [this.rootSplit, this.rightSplit];
    this.viewCreators.set('markdown', (leaf) => new MarkdownView(leaf));
  }

  /** Brings back the last layout, with every hidden view deferred. False when there was none. */
  async restoreLayout(): Promise<boolean> {
    const saved = this.app.loadLocalStorage(LAYOUT_KEY) as [SavedGroup, SavedGroup] | null;
    if (saved) {
      this.rootSplit.restore(saved[0]);
      this.rightSplit.restore(saved[1]);
    }
    await this.rootSplit.loadVisible();
    await this.rightSplit.loadVisible();
    this.setActiveLeaf(this.rootSplit.current ?? this.rootSplit.add());
    this.layoutReady = true;
    this.layoutChanged();
    this.waiting.splice(0).forEach(isolated);
    return saved !== null;
  }

  saveLayout(): void {
    if (this.layoutReady) this.app.saveLocalStorage(LAYOUT_KEY, [this.rootSplit.save(), this.rightSplit.save()]);
  }

  onLayoutReady(callback: () => unknown): void {
    if (this.layoutReady) callback();
    else this.waiting.push(callback);
  }

  layoutChanged(): void {
    if (!this.layoutReady) return;
    const leaves = this.allLeaves();
    this.recent = this.recent.filter((leaf) => leaves.includes(leaf));
    if (!leaves.some((leaf) => leaf === this.activeLeaf)) this.activeLeaf = this.rootSplit.current ?? null;
    for (const group of this.groups) {
      group.draw();
      void group.loadVisible();
    }
    this.announce();
    this.requestSaveLayout();
    this.trigger('layout-change');
  }

  setActiveLeaf(leaf: WorkspaceLeaf, { focus = false } = {}): void {
    if (leaf !== this.activeLeaf || leaf !== leaf.parent.current) {
      this.activeLeaf = leaf.parent.current = leaf;
      this.recent = [leaf, ...this.recent.filter((other) => other !== leaf)];
      if (isNarrow() && leaf.parent === this.rootSplit) this.rightSplit.collapsed = true;
      this.layoutChanged();
    }
    if (focus && leaf.view instanceof MarkdownView) leaf.view.editor.focus();
  }

  async revealLeaf(leaf: WorkspaceLeaf): Promise<void> {
    leaf.parent.current = leaf;
    if (isNarrow()) this.rightSplit.collapsed = true;
    leaf.parent.expand();
    await leaf.loadIfDeferred();
  }

  /** A split or a window opens as a tab here. */
  getLeaf(newLeaf: PaneType | boolean = false): WorkspaceLeaf {
    const { current } = this.rootSplit;
    const isReusable = newLeaf ? current?.view.getViewType() === 'empty' : current?.view.navigation;
    const leaf = current && isReusable ? current : this.rootSplit.add();
    if (leaf !== current) this.setActiveLeaf(leaf);
    return leaf;
  }

  getRightLeaf(): WorkspaceLeaf {
    if (!this.layoutReady) throw new Error('The sidebar does not exist before the layout is ready.');
    return this.rightSplit.add();
  }

  /** The window is not part of the saved layout. */
  moveLeafToPopout(leaf: WorkspaceLeaf): void {
    const win = openWindow();
    const group = new TabGroup(this.app, 'window');
    const copyTheme = (): void => void (win.document.body.className = document.body.className);
    const themeChanges = this.on('css-change', copyTheme);
    copyTheme();
    win.document.body.append(group.containerEl);
    win.addEventListener('pagehide', () => {
      this.offref(themeChanges);
      activate(window);
      for (const left of [...group.leaves]) left.detach();
      this.groups.remove(group);
    });
    this.groups.push(group);
    this.trigger('window-open', group, win);
    leaf.parent.remove(leaf);
    group.adopt(leaf);
    announceMigration(leaf.containerEl);
    this.layoutChanged();
  }

  /** As in the app, following a link to a missing note creates it. */
  async openLinkText(text: string, source: string, newLeaf?: PaneType | boolean, open?: OpenViewState): Promise<void> {
    const { path, subpath } = parseLinktext(text);
    const file =
      this.app.metadataCache.getFirstLinkpathDest(path, source) ??
      (await this.app.vault.create(`${path.replace(/\.md$/, '')}.md`, ''));
    if (file) await this.getLeaf(newLeaf).openFile(file, { eState: { subpath }, active: true, ...open });
  }

  allLeaves = (): WorkspaceLeaf[] => this.groups.flatMap(({ leaves }) => leaves);
  iterateAllLeaves = (visit: (leaf: WorkspaceLeaf) => unknown): void => this.allLeaves().forEach(visit);
  iterateRootLeaves = (visit: (leaf: WorkspaceLeaf) => unknown): void => [...this.rootSplit.leaves].forEach(visit);
  detachLeavesOfType = (type: string): void => this.getLeavesOfType(type).forEach((leaf) => leaf.detach());
  getMostRecentLeaf = (group = this.rootSplit): WorkspaceLeaf | null => group.current ?? null;
  getActiveFile = (): TFile | null => this.latestNoteView()?.file ?? null;

  getLeavesOfType(type: string): WorkspaceLeaf[] {
    return this.allLeaves().filter((leaf) => leaf.view.getViewType() === type);
  }

  /** Null for a note while a sidebar is the active leaf. */
  getActiveViewOfType<T extends View>(type: abstract new (...values: never[]) => T): T | null {
    const view = this.activeLeaf?.view;
    return view instanceof type ? view : null;
  }

  get activeEditor(): MarkdownView | null {
    return this.getActiveViewOfType(MarkdownView);
  }

  getLastOpenFiles(): string[] {
    return this.recent.flatMap(({ view }) => (view instanceof MarkdownView && view.file?.path) || []);
  }

  /** The view of the latest leaf that can hold a file, if it holds one. */
  latestNoteView(): MarkdownView | null {
    const view = [this.activeLeaf, ...this.recent].find((leaf) => leaf?.view.navigation)?.view;
    return view instanceof MarkdownView ? view : null;
  }

  private announceActive(): void {
    const before = this.announced;
    const now = (this.announced = { leaf: this.activeLeaf, file: this.getActiveFile() });
    if (now.leaf !== before.leaf || now.file !== before.file) this.trigger('active-leaf-change', now.leaf);
    if (now.file !== before.file) this.trigger('file-open', now.file);
  }
}

/** Whether the sidebar lies over the notes. The width is that of `workspace.css`. */
function isNarrow(): boolean {
  return Platform.isPhone || matchMedia('(max-width: 700px)').matches;
}
