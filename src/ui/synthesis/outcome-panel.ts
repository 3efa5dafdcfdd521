import type { Outcome, Zettel } from '../../app/zettels';
import { titleOf } from '../../markdown/paths';
import { heldBackReason, whyNoZettels } from '../../synthesis/drafts';
import type { Draft, Source } from '../../synthesis/source';
import { counted } from '../../text/messages';
import { onceButton, textButton } from '../controls';
import { renderMapOffer } from '../interview/map-offer';
import { announceRun, undoRun } from '../linking/undo';
import { noteLink } from '../navigation';
import type { Services } from '../services';

export interface PanelOptions {
  /** False where the held-back drafts are shown elsewhere. */
  readonly heldBack?: boolean;
  /** Called with the Zettels that Undo or a merge has moved to the trash. */
  readonly onRemoved?: (paths: readonly string[]) => unknown;
}

/** What the user has done with an outcome since. It outlives the panel, which its view may draw anew at any time. */
interface Review {
  outcome: Outcome;
}

const reviews = new WeakMap<Outcome, Review>();

/** Shows the new Zettels with their links, and what can be done about them. */
export function renderOutcome(el: HTMLElement, outcome: Outcome, services: Services, options: PanelOptions = {}): void {
  const review = reviews.get(outcome) ?? { outcome };
  reviews.set(outcome, review);
  new OutcomePanel(el.createDiv({ cls: 'zi-outcome', attr: { tabindex: -1 } }), review, services, options).draw();
}

class OutcomePanel {
  constructor(
    private readonly el: HTMLElement,
    private readonly review: Review,
    private readonly services: Services,
    private readonly options: PanelOptions,
  ) {}

  draw(): void {
    const { outcome } = this.review;
    const undone = this.services.distiller.wasUndone(outcome);
    const zettels = outcome.zettels.filter(({ path }) => this.services.notes.exists(path));
    this.el.empty();
    const header = this.el.createDiv('zi-outcome-header');
    header.createDiv({
      cls: 'zi-outcome-summary',
      text: undone ? 'Undone.' : summaryOf(zettels, outcome),
      attr: { role: 'status' },
    });
    if (!undone && zettels.some(({ isNew }) => isNew)) onceButton(header, 'Undo', () => this.undo());
    if (!undone && outcome.linkFailure) this.drawLinkFailure(outcome.linkFailure);
    if (zettels.length > 0) {
      const list = this.el.createEl('ul', 'zi-outcome-zettels');
      for (const zettel of zettels) this.drawZettel(list.createEl('li', 'zi-outcome-zettel'), zettel);
    }
    if (!undone) renderMapOffer(this.el, outcome, this.services);
    if (!undone && this.options.heldBack !== false) renderHeldBack(this.el, outcome, this.services);
  }

  private drawZettel(el: HTMLElement, zettel: Zettel): void {
    const { app, notes } = this.services;
    noteLink(el, app, zettel.path).addClass('zi-outcome-title');
    if (!zettel.isNew) el.createDiv({ cls: 'zi-muted', text: 'Written earlier' });
    const links = zettel.links.filter(({ target }) => notes.exists(target));
    const list = links.length > 0 ? el.createEl('ul', 'zi-outcome-links') : el;
    for (const { target, relation, reason } of links) {
      const item = list.createEl('li');
      noteLink(item, app, target);
      item.createSpan({ cls: 'zi-muted', text: ` (${relation})${reason && `: ${reason}`}` });
    }
    if (zettel.restates && notes.exists(zettel.restates)) this.drawOffer(el, zettel.path, zettel.restates);
  }

  private drawOffer(el: HTMLElement, path: string, old: string): void {
    const offer = el.createDiv('zi-outcome-offer');
    offer.createDiv({ text: `This says much the same as “${titleOf(old)}”.` });
    const buttons = offer.createDiv('zi-buttons');
    textButton(buttons, 'Keep both, linked', () => this.keep(path));
    onceButton(buttons, 'Add to the old note', () => this.merge(path, old));
  }

  private drawLinkFailure(cause: string): void {
    const failure = this.el.createDiv({ cls: 'zi-synthesis-failure', attr: { role: 'alert' } });
    failure.createDiv({ text: `The Zettels are saved, but not linked yet. ${cause}` });
    const buttons = failure.createDiv('zi-buttons');
    const link = async (builtIn: boolean): Promise<void> =>
      this.show(await this.services.distiller.link(this.review.outcome, { builtIn }));
    onceButton(buttons, 'Retry linking', () => link(false));
    if (this.services.models.chat('synthesis')) onceButton(buttons, 'Link without a model', () => link(true));
  }

  private keep(path: string): void {
    const { outcome } = this.review;
    const zettels = outcome.zettels.map((zettel) =>
      zettel.path === path ? { ...zettel, restates: undefined } : zettel,
    );
    this.show({ ...outcome, zettels });
  }

  private async merge(path: string, old: string): Promise<void> {
    const runId = await this.services.distiller.merge(path, old, this.review.outcome.source);
    announceRun(this.services, runId, `Added what was new to “${titleOf(old)}”.`);
    this.keep(path);
    await this.options.onRemoved?.([path]);
  }

  private async undo(): Promise<void> {
    const undone = await undoRun(this.services, this.review.outcome.runId);
    this.show(this.review.outcome);
    await this.options.onRemoved?.(undone?.removed ?? []);
  }

  /** The button that was pressed goes, so the panel takes the focus from it. */
  private show(outcome: Outcome): void {
    const hadFocus = this.el.contains(this.el.doc.activeElement);
    this.review.outcome = outcome;
    this.draw();
    if (hadFocus) this.el.focus();
  }
}

function summaryOf(zettels: readonly Zettel[], outcome: Outcome): string {
  const fresh = zettels.filter(({ isNew }) => isNew);
  const links = fresh.reduce((sum, zettel) => sum + zettel.links.length, 0);
  if (fresh.length > 0)
    return `${counted(fresh.length, 'new Zettel')}${links > 0 ? `, ${counted(links, 'link')}` : ''}`;
  if (outcome.declined?.length) return 'Nothing was saved.';
  if (outcome.zettels.length === 0) return whyNoZettels(outcome.source, outcome.heldBack);
  if (outcome.heldBack.length > 0) return 'No new Zettels. Look over the drafts that were held back.';
  return 'No new Zettels: the vault has these ideas already.';
}

/** The paths of the drafts that the user has saved after all. */
const saved = new WeakMap<Draft, string>();

function renderHeldBack(el: HTMLElement, { heldBack, source }: Outcome, services: Services): void {
  if (heldBack.length === 0) return;
  el.createDiv({ cls: 'zi-outcome-summary', text: 'Held back' });
  for (const draft of heldBack) drawDraft(el.createDiv('zi-outcome-zettel zi-held-back'), draft, source, services);
}

function drawDraft(el: HTMLElement, draft: Draft, source: Source, services: Services): void {
  const path = saved.get(draft);
  el.empty();
  if (path) {
    noteLink(el, services.app, path).addClass('zi-outcome-title');
    return;
  }
  const title = el
    .createDiv('zi-field')
    .createEl('textarea', { attr: { rows: 2, dir: 'auto', 'aria-label': 'Title' } });
  title.value = draft.title;
  el.createDiv({ cls: 'zi-held-back-body', text: draft.body });
  el.createDiv({ cls: 'zi-muted', text: heldBackReason(draft, source) });
  onceButton(el.createDiv('zi-buttons'), 'Save anyway', async () => {
    if (!title.value.trim()) throw new Error('A Zettel needs a title. Write its claim in a few words.');
    const { zettels } = await services.distiller.save({ ...draft, title: title.value }, source, []);
    for (const zettel of zettels) saved.set(draft, zettel.path);
    drawDraft(el, draft, source, services);
    el.querySelector('a')?.focus();
  });
}
