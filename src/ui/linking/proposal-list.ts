import type { NoteProposals } from '../../app/link-notes';
import type { Proposal } from '../../linking/proposals';
import { titleOf } from '../../markdown/paths';
import { counted } from '../../text/messages';
import { textButton } from '../controls';

const NOTES_PER_PAGE = 50;

export interface ProposalListOptions {
  /** Shows each note's name above its links, and marks these notes. */
  readonly orphans?: ReadonlySet<string>;
  /** How a link from one note to another reads, which tells same-named notes apart. */
  readonly nameOf: (target: string, from: string) => string;
  readonly onChange: (ticked: number) => void;
}

/** Proposed links to tick, with the recommended ones ticked. A long list is drawn a page at a time. */
export class ProposalList {
  private readonly ticked = new Set<Proposal>();
  private readonly boxes = new Map<Proposal, HTMLInputElement>();

  constructor(
    private readonly el: HTMLElement,
    private readonly notes: readonly NoteProposals[],
    private readonly options: ProposalListOptions,
  ) {
    this.renderPage(0);
    this.tick(({ recommended }) => recommended);
  }

  tick(isTicked: (proposal: Proposal) => boolean): void {
    this.ticked.clear();
    for (const proposal of this.notes.flatMap(({ proposals }) => proposals))
      if (isTicked(proposal)) this.ticked.add(proposal);
    for (const [proposal, box] of this.boxes) box.checked = this.ticked.has(proposal);
    this.options.onChange(this.ticked.size);
  }

  accepted(): NoteProposals[] {
    return this.notes
      .map(({ path, proposals }) => ({ path, proposals: proposals.filter((proposal) => this.ticked.has(proposal)) }))
      .filter(({ proposals }) => proposals.length > 0);
  }

  private renderPage(first: number): HTMLElement[] {
    const next = first + NOTES_PER_PAGE;
    const groups = this.notes.slice(first, next).map((note) => this.renderNote(note));
    if (next >= this.notes.length) return groups;
    const more = textButton(this.el, `Show more (${counted(this.notes.length - next, 'note')} left)`, () => {
      more.remove();
      this.renderPage(next)[0]?.querySelector('input')?.focus();
    });
    return groups;
  }

  private renderNote({ path, proposals }: NoteProposals): HTMLElement {
    const { orphans, nameOf } = this.options;
    const group = this.el.createDiv({ cls: 'zi-proposal-group', attr: { role: 'group', 'aria-label': titleOf(path) } });
    if (orphans) {
      const head = group.createDiv('zi-match-head');
      head.createSpan({ cls: 'zi-proposal-note', text: nameOf(path, '') });
      if (orphans.has(path)) head.createSpan({ cls: 'zi-mark', text: 'Orphan' });
    }
    for (const proposal of proposals) this.renderProposal(group, proposal, nameOf(proposal.target, path));
    return group;
  }

  private renderProposal(parent: HTMLElement, proposal: Proposal, name: string): void {
    const row = parent.createEl('label', { cls: 'zi-proposal' });
    const box = row.createEl('input', { type: 'checkbox' });
    box.checked = this.ticked.has(proposal);
    box.addEventListener('change', () => {
      if (box.checked) this.ticked.add(proposal);
      else this.ticked.delete(proposal);
      this.options.onChange(this.ticked.size);
    });
    this.boxes.set(proposal, box);

    const body = row.createDiv('zi-proposal-body');
    const head = body.createDiv('zi-match-head');
    const isMention = proposal.kind === 'in-place';
    head.createSpan({ cls: 'zi-match-title', text: name });
    head.createSpan({ cls: 'zi-mark', text: isMention ? 'In place' : 'Under Related' });
    renderGrounds(body.createDiv('zi-muted'), proposal);
  }
}

function renderGrounds(el: HTMLElement, proposal: Proposal): void {
  if (proposal.kind === 'under-related')
    return el.setText(`(${proposal.relation})${proposal.reason && `: ${proposal.reason}`}`);
  const [before = '', ...rest] = proposal.context.split(proposal.words);
  el.appendText(before);
  if (rest.length === 0) return;
  el.createEl('strong', { text: proposal.words });
  el.appendText(rest.join(proposal.words));
}
