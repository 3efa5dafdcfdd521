import type { OpenViewState, PaneType, ViewState } from 'obsidian';
import { Component, type TFile } from 'obsidian-test-mocks/obsidian';
import { Events } from '../events';
import type { MetadataCache } from '../vault/metadata-cache';
import type { Vault } from '../vault/vault';
import { iconButton, setIcon } from '../widgets/icons';
import type { Scope } from '../widgets/keymap';

/** What leaves and their views use of the app. */
export interface LeafApp {
  readonly vault: Vault;
  readonly metadataCache: MetadataCache;
  readonly workspace: Events & {
    readonly viewCreators: ReadonlyMap<string, (leaf: WorkspaceLeaf) => View>;
    setActiveLeaf(leaf: WorkspaceLeaf, options?: { focus?: boolean }): void;
    layoutChanged(): void;
    openLinkText(link: string, source: string, inNewTab?: PaneType | boolean): Promise<void>;
  };
  loadLocalStorage(key: string): unknown;
  saveLocalStorage(key: string, value: unknown): void;
}

export type State = Record<string, unknown>;

export abstract class View extends Component {
  readonly app: LeafApp;
  readonly containerEl: HTMLElement;
  icon = 'file';
  navigation = false;
  scope: Scope | null = null;

  constructor(readonly leaf: WorkspaceLeaf) {
    super();
    this.app = leaf.app;
    // The app too asks for the type here, before a subclass has set its fields.
    this.containerEl = createDiv({ cls: 'workspace-leaf-content', attr: { 'data-type': this.getViewType() } });
  }

  abstract getViewType(): string;
  abstract getDisplayText(): string;

  /** `open` and `close` have the app's own undocumented names, so a subclass that reuses one breaks here too. */
  async open(parent: HTMLElement): Promise<void> {
    parent.append(this.containerEl);
    this.load();
    await this.onOpen();
  }

  async close(): Promise<void> {
    this.containerEl.remove();
    this.unload();
    await this.onClose();
  }

  getIcon(): string {
    return this.icon;
  }

  getState(): State {
    return {};
  }

  getEphemeralState(): State {
    return {};
  }

  setState(state: State, result: object): Promise<void>;
  async setState(): Promise<void> {}
  setEphemeralState(state: State): void;
  setEphemeralState(): void {}
  onResize(): void {}
  onPaneMenu(): void {}
  protected async onOpen(): Promise<void> {}
  protected async onClose(): Promise<void> {}
}

export abstract class ItemView extends View {
  readonly headerEl = this.containerEl.createDiv('view-header');
  readonly titleEl = this.headerEl.createDiv('view-header-title');
  readonly actionsEl = this.headerEl.createDiv('view-actions');
  readonly contentEl = this.containerEl.createDiv('view-content');

  override load(): void {
    super.load();
    this.titleEl.setText(this.getDisplayText());
  }

  addAction(icon: string, title: string, callback: (event: MouseEvent) => unknown): HTMLElement {
    const button = iconButton(this.actionsEl, icon, title, callback);
    button.addClass('view-action');
    return button;
  }
}

export abstract class FileView extends ItemView {
  file: TFile | null = null;
  override navigation = true;

  getDisplayText(): string {
    return this.file?.basename ?? 'No file';
  }
}

export class EmptyView extends ItemView {
  override navigation = true;

  getViewType(): string {
    return 'empty';
  }

  getDisplayText(): string {
    return 'New tab';
  }

  protected override async onOpen(): Promise<void> {
    this.contentEl.createDiv({ cls: 'pane-empty', text: 'No file is open.' });
  }
}

export interface SavedView {
  readonly type: string;
  readonly state: State;
  readonly title: string;
  readonly icon: string;
}

/** Stands in for a restored view until its tab is first shown. */
export function deferredView(leaf: WorkspaceLeaf, saved: SavedView): View {
  return new (class extends View {
    override icon = saved.icon;
    override navigation = saved.type === 'markdown';

    getViewType(): string {
      return saved.type;
    }

    getDisplayText(): string {
      return saved.title;
    }

    override getState(): State {
      return saved.state;
    }
  })(leaf);
}

export class WorkspaceLeaf extends Events {
  readonly containerEl = createDiv('workspace-leaf');
  view: View;
  isDeferred: boolean;
  private loading: Promise<void> | undefined;
  private readonly resizes = new ResizeObserver(() => this.view.onResize());

  constructor(
    readonly app: LeafApp,
    public parent: TabGroup,
    saved?: SavedView,
  ) {
    super();
    this.isDeferred = saved !== undefined;
    this.view = saved ? deferredView(this, saved) : new EmptyView(this);
    if (!saved) void this.view.open(this.containerEl);
    this.resizes.observe(this.containerEl);
    for (const event of ['pointerdown', 'focusin']) {
      this.containerEl.addEventListener(event, () => app.workspace.setActiveLeaf(this));
    }
  }

  getRoot = (): TabGroup => this.parent;
  getIcon = (): string => this.view.getIcon();
  getDisplayText = (): string => this.view.getDisplayText();
  setEphemeralState = (state: State): void => this.view.setEphemeralState(state);

  getViewState(): SavedView {
    const { view } = this;
    return { type: view.getViewType(), state: view.getState(), title: view.getDisplayText(), icon: view.getIcon() };
  }

  async setViewState({ type, state = {}, active }: ViewState, ephemeral?: State): Promise<void> {
    const { workspace } = this.app;
    if (this.isDeferred || type !== this.view.getViewType()) {
      await this.view.close();
      this.view = workspace.viewCreators.get(type)?.(this) ?? new EmptyView(this);
      this.isDeferred = false;
      await this.view.open(this.containerEl);
    }
    await this.view.setState(state, { history: false });
    if (active) workspace.setActiveLeaf(this, { focus: true });
    if (ephemeral) this.view.setEphemeralState(ephemeral);
    workspace.layoutChanged();
  }

  async loadIfDeferred(): Promise<void> {
    if (this.isDeferred) this.loading ??= this.setViewState(this.getViewState());
    await this.loading;
  }

  openFile(file: TFile, { state, eState, active }: OpenViewState = {}): Promise<void> {
    const isActive = active ?? this.parent.current === this;
    return this.setViewState({ type: 'markdown', state: { ...state, file: file.path }, active: isActive }, eState);
  }

  detach(): void {
    this.resizes.disconnect();
    void this.view.close();
    this.parent.remove(this);
    this.app.workspace.layoutChanged();
  }
}

export interface SavedGroup {
  readonly views: readonly SavedView[];
  readonly current: number;
  readonly collapsed: boolean;
}

/** The main area, a sidebar or a pop-out window: some leaves, of which one shows. */
export class TabGroup {
  readonly containerEl: HTMLElement;
  readonly leaves: WorkspaceLeaf[] = [];
  current: WorkspaceLeaf | undefined;
  collapsed: boolean;
  private readonly tabsEl: HTMLElement;

  constructor(
    private readonly app: LeafApp,
    private readonly place: 'root' | 'right-split' | 'window',
  ) {
    this.containerEl = createDiv(`workspace-split mod-${place}`);
    this.tabsEl = this.containerEl.createDiv('workspace-tab-header-container');
    this.collapsed = place === 'right-split';
  }

  expand = (): void => this.setCollapsed(false);
  collapse = (): void => this.setCollapsed(true);
  toggle = (): void => this.setCollapsed(!this.collapsed);

  add(saved?: SavedView): WorkspaceLeaf {
    return this.adopt(new WorkspaceLeaf(this.app, this, saved));
  }

  adopt(leaf: WorkspaceLeaf): WorkspaceLeaf {
    leaf.parent = this;
    this.leaves.push(leaf);
    this.containerEl.append(leaf.containerEl);
    this.current ??= leaf;
    this.draw();
    return leaf;
  }

  remove(leaf: WorkspaceLeaf): void {
    this.leaves.remove(leaf);
    leaf.containerEl.remove();
    if (this.current === leaf) this.current = this.leaves.at(-1);
    if (this.current) return;
    if (this.place === 'root') this.add();
    else if (this.place === 'window') this.containerEl.win.close();
    else this.collapsed = true;
  }

  save(): SavedGroup {
    const current = this.leaves.findIndex((leaf) => leaf === this.current);
    return { views: this.leaves.map((leaf) => leaf.getViewState()), current, collapsed: this.collapsed };
  }

  restore({ views, current, collapsed }: SavedGroup): void {
    const leaves = views.map((view) => this.add(view));
    this.current = leaves[current];
    this.collapsed = collapsed;
  }

  /** Loads the leaf that shows, if it is still deferred. */
  async loadVisible(): Promise<void> {
    if (!this.collapsed) await this.current?.loadIfDeferred();
  }

  draw(): void {
    this.containerEl.toggle(!this.collapsed);
    this.containerEl.toggleClass('is-sidedock-collapsed', this.collapsed);
    this.tabsEl.empty();
    for (const leaf of this.leaves) {
      leaf.containerEl.toggle(leaf === this.current);
      this.drawTab(leaf);
    }
  }

  private drawTab(leaf: WorkspaceLeaf): void {
    const title = leaf.getDisplayText();
    const tab = this.tabsEl.createDiv('workspace-tab-header');
    tab.toggleClass('is-active', leaf === this.current);
    const label = tab.createEl('button', { cls: 'clickable-icon', attr: { 'aria-label': `Tab: ${title}` }, title });
    if (this.place === 'root') label.createSpan({ text: title });
    else setIcon(label, leaf.getIcon());
    label.addEventListener('click', () => this.app.workspace.setActiveLeaf(leaf, { focus: true }));
    if (leaf === this.current) iconButton(tab, 'x', 'Close tab', () => leaf.detach());
  }

  private setCollapsed(collapsed: boolean): void {
    this.collapsed = collapsed;
    this.app.workspace.layoutChanged();
  }
}
