import { debounce, type HoverParent, type HoverPopover, ItemView, SearchComponent, type WorkspaceLeaf } from 'obsidian';
import { suggestions } from '../../app/link-notes';
import { titleOf } from '../../markdown/paths';
import type { Match } from '../../search/search';
import { messageOf } from '../../text/messages';
import { renderModelOffer } from '../search/model-offer';
import type { Services } from '../services';
import { NOTHING_RELATED } from './match-details';
import { renderRelatedRow } from './related-row';

export const RELATED_VIEW = 'zettel-interviewer-related';

const TYPING_PAUSE_MS = 700;
const SEARCH_PAUSE_MS = 300;
const INDEXING_REFRESH_MS = 3000;

/** What the list is for: the open note, or words typed in the box. */
interface Topic {
  readonly path: string | undefined;
  readonly sought: string;
}

/** Follows the open note as it is written, or searches for what is typed in its box. */
export class RelatedView extends ItemView implements HoverParent {
  hoverPopover: HoverPopover | null = null;
  private readonly box = new SearchComponent(this.contentEl.createDiv('zi-related-search'));
  private readonly captionEl = this.contentEl.createDiv({
    cls: 'zi-muted zi-related-caption',
    attr: { role: 'status' },
  });
  private readonly listEl = this.contentEl.createEl('ul', { cls: 'zi-related-list' });
  private topic: Topic | undefined;
  private shown = '';
  private requests = 0;
  private missedChange = false;

  constructor(
    leaf: WorkspaceLeaf,
    private readonly services: Services,
  ) {
    super(leaf);
  }

  override getViewType(): string {
    return RELATED_VIEW;
  }

  override getDisplayText(): string {
    return 'Related notes';
  }

  override getIcon(): string {
    return 'waypoints';
  }

  override onOpen(): Promise<void> {
    this.contentEl.addClass('zi-related');
    this.labelBox();
    this.register(this.services.settings.subscribe(() => this.labelBox()));
    this.register(renderModelOffer(this.contentEl, this.services));
    this.followChanges();
    void this.refresh();
    return Promise.resolve();
  }

  override onClose(): Promise<void> {
    this.requests++;
    return Promise.resolve();
  }

  override onResize(): void {
    if (this.missedChange) void this.refresh();
  }

  private labelBox(): void {
    const label =
      this.services.settings.value.embeddingProvider === 'none' ? 'Search by keywords' : 'Search by meaning';
    this.box.setPlaceholder(label).inputEl.setAttribute('aria-label', label);
  }

  private followChanges(): void {
    const { workspace, metadataCache, vault } = this.app;
    const { search, exclusions, settings } = this.services;
    const now = (): void => void this.refresh();
    const afterTyping = debounce(now, TYPING_PAUSE_MS, true);
    const afterSearching = debounce(now, SEARCH_PAUSE_MS, true);
    const whileIndexing = debounce(now, INDEXING_REFRESH_MS);
    this.register(() => [afterTyping, afterSearching, whileIndexing].forEach((waiting) => waiting.cancel()));

    this.box.onChange(() => afterSearching());
    this.registerEvent(workspace.on('file-open', now));
    this.registerEvent(workspace.on('active-leaf-change', () => this.onResize()));
    this.registerEvent(workspace.on('editor-change', () => afterTyping()));
    this.registerEvent(metadataCache.on('changed', () => afterTyping()));
    this.registerEvent(vault.on('rename', () => afterTyping()));
    this.registerEvent(vault.on('delete', () => afterTyping()));
    this.register(exclusions.revision.subscribe(now));
    this.register(settings.subscribe((value, before) => value.dismissedPairs !== before.dismissedPairs && now()));
    this.register(search.status.subscribe(({ phase }) => (phase === 'current' ? afterTyping() : whileIndexing())));
  }

  /** Only the newest request may show its answer, and a hidden view asks nothing. */
  private async refresh(): Promise<void> {
    const request = ++this.requests;
    const file = this.app.workspace.getActiveFile();
    const topic = { path: file?.extension === 'md' ? file.path : undefined, sought: this.box.getValue().trim() };
    if (topic.path !== this.topic?.path) this.show(topic, [], 'Looking for related notes…');
    this.missedChange = !this.containerEl.isShown();
    if (this.missedChange) return;
    try {
      const matches = await this.matchesFor(topic);
      if (request === this.requests) this.show(topic, matches, this.captionFor(topic, matches));
    } catch (error) {
      if (request === this.requests) this.show(topic, [], messageOf(error));
    }
  }

  private async matchesFor({ path, sought }: Topic): Promise<Match[]> {
    const text = path === undefined ? '' : await this.services.notes.read(path);
    if (sought) return suggestions(this.services, { path, text: sought, fragment: true }, text);
    return path === undefined ? [] : suggestions(this.services, { path, text }, text);
  }

  private captionFor({ path, sought }: Topic, matches: readonly Match[]): string {
    if (!sought && path === undefined) return 'Open a note to see what relates to it.';
    if (matches.length > 0) return `Related to “${sought || titleOf(path ?? '')}”`;
    const isReading = ['starting', 'reading'].includes(this.services.search.status.value.phase);
    return isReading ? 'Reading your notes…' : NOTHING_RELATED;
  }

  /** An unchanged list is left as it is, and a changed one keeps the keyboard's place. */
  private show(topic: Topic, matches: readonly Match[], caption: string): void {
    const content = JSON.stringify([topic, caption, matches.map((match) => ({ ...match, score: 0 }))]);
    if (content === this.shown) return;
    const focused = [...this.listEl.children].findIndex((row) => row.contains(this.listEl.doc.activeElement));
    const keepsFocus = focused >= 0 && topic.path === this.topic?.path;
    [this.topic, this.shown] = [topic, content];

    this.captionEl.setText(caption);
    this.listEl.empty();
    const list = { services: this.services, hoverParent: this, from: topic.path, matches };
    for (const match of matches) renderRelatedRow(this.listEl, match, list);
    const row = this.listEl.children[Math.min(focused, matches.length - 1)];
    if (keepsFocus) (row?.querySelector('a') ?? this.box.inputEl).focus();
  }
}
