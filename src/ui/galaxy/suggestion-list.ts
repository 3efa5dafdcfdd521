import type { GalaxyLink } from '../../galaxy/chart';
import { NEIGHBOURS } from '../../galaxy/layout/layout';
import { closePairs, type SuggestedPair } from '../../galaxy/suggestions';
import { dismissedFor } from '../../linking/dismissals';
import { evidenceFor } from '../../linking/evidence';
import { titleOf } from '../../markdown/paths';
import { iconButton, textButton } from '../controls';
import { addLink } from '../linking/undo';
import type { Services } from '../services';

export interface SuggestionHost {
  /** Whether a note is in the galaxy and passes its filter. */
  shows(path: string): boolean;
  visit(paths: readonly string[]): void;
  onChange(): void;
}

const MOST_SUGGESTIONS = 40;

/** Pairs of notes that are alike and not linked, beside the galaxy, each to accept or dismiss. */
export class SuggestionList {
  private readonly panel: HTMLElement;
  private readonly remark: HTMLElement;
  private readonly list: HTMLElement;
  private readonly rows = new Map<SuggestedPair, HTMLElement>();
  private pairs: readonly SuggestedPair[] | undefined;

  constructor(
    parent: HTMLElement,
    private readonly services: Services,
    private readonly host: SuggestionHost,
  ) {
    this.panel = parent.createDiv({ cls: 'zi-galaxy-suggestions', attr: { tabindex: -1 } });
    this.panel.createDiv({ cls: 'zi-galaxy-suggestions-title', text: 'Suggested links' });
    this.remark = this.panel.createDiv({ cls: 'zi-muted', text: 'Comparing notes…', attr: { role: 'status' } });
    this.list = this.panel.createEl('ul');
  }

  get links(): GalaxyLink[] {
    return [...this.rows.keys()].map(({ from, to }) => ({ from, to, kind: 'suggestion' }));
  }

  async load(): Promise<void> {
    const { search } = this.services;
    await search.whenSearchable();
    this.pairs = closePairs(await search.neighbourGraph(NEIGHBOURS));
    this.host.onChange();
  }

  /** Rows that still apply are left in place, so that the focus and the scroll stay. */
  refresh(): void {
    if (!this.pairs) return;
    const wanted = this.pairs.filter((pair) => this.isOpen(pair)).slice(0, MOST_SUGGESTIONS);
    for (const [pair, row] of this.rows) if (!wanted.includes(pair)) this.removeRow(pair, row);
    let next: HTMLElement | null = null;
    for (const pair of wanted.reverse()) next = this.rows.get(pair) ?? this.list.insertBefore(this.addRow(pair), next);
    this.remark.setText(
      wanted.length > 0
        ? 'These notes are alike but not linked. A link goes under Related in the first of the two.'
        : 'Nothing to suggest: the notes that are most alike are linked already.',
    );
  }

  remove(): void {
    this.panel.remove();
  }

  private isOpen({ from, to }: SuggestedPair): boolean {
    const { app, settings } = this.services;
    const { resolvedLinks } = app.metadataCache;
    if (resolvedLinks[from]?.[to] || resolvedLinks[to]?.[from]) return false;
    if (dismissedFor(settings.value.dismissedPairs, from).has(to)) return false;
    return this.host.shows(from) && this.host.shows(to);
  }

  private addRow(pair: SuggestedPair): HTMLElement {
    const { from, to } = pair;
    const reason = this.reasonFor(pair);
    const row = this.list.createEl('li');
    const titles = textButton(row, '', () => this.host.visit([from, to]), 'zi-galaxy-pair');
    for (const path of [from, to]) titles.createSpan({ text: titleOf(path), attr: { dir: 'auto' } });
    const why = row.createDiv('zi-muted zi-galaxy-reason');
    void reason.then((text) => why.setText(text));
    const buttons = row.createDiv('zi-buttons');
    const link = textButton(buttons, 'Link', () =>
      addLink(this.services, from, { target: to, relation: 'related', reason: '' }),
    );
    link.setAttribute('aria-label', `Link “${titleOf(from)}” to “${titleOf(to)}”`);
    iconButton(buttons, 'x', 'Never suggest this pair', () => this.dismiss(pair));
    this.rows.set(pair, row);
    return row;
  }

  private async reasonFor({ from, to }: SuggestedPair): Promise<string> {
    // The pair stands without the index's evidence, which only words the reason better.
    const matches = await this.services.search.related({ path: from, limit: NEIGHBOURS }).catch(() => []);
    const match = matches.find(({ path }) => path === to);
    return match ? evidenceFor(match) : 'each of the two notes is among the nearest to the other.';
  }

  private removeRow(pair: SuggestedPair, row: HTMLElement): void {
    if (row.contains(row.doc.activeElement)) (row.nextElementSibling?.querySelector('button') ?? this.panel).focus();
    row.remove();
    this.rows.delete(pair);
  }

  private async dismiss({ from, to }: SuggestedPair): Promise<void> {
    const { settings } = this.services;
    await settings.update({ dismissedPairs: [...settings.value.dismissedPairs, [from, to]] });
    this.host.onChange();
  }
}
