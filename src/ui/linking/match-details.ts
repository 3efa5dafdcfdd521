import { evidenceFor, shownStrength } from '../../linking/evidence';
import type { Match } from '../../search/search';

const STRENGTHS: Readonly<Record<Match['strength'], string>> = { strong: 'Strong', good: 'Good', weak: 'Weak' };
const LONGEST_EXCERPT = 300;
const LEAD_IN = 40;

/** The marks that stand beside a match's title. */
export function renderMarks(parent: HTMLElement, match: Match, all: readonly Match[]): void {
  const strength = shownStrength(match, all);
  if (match.linked) parent.createSpan({ cls: 'zi-mark zi-mark-linked', text: 'Linked' });
  parent.createSpan({ cls: `zi-mark zi-mark-${strength}`, text: STRENGTHS[strength] });
}

/** The passage that matched, and why it did. */
export function renderDetails(parent: HTMLElement, match: Match): void {
  const why = evidenceFor(match);
  parent.createDiv({ cls: 'zi-match-excerpt', text: excerptOf(match) });
  parent.createDiv({ cls: 'zi-muted zi-match-why', text: why.charAt(0).toUpperCase() + why.slice(1) });
}

/** The folder of a match whose title another in the list has too. */
export function renderFolderIfNeeded(parent: HTMLElement, match: Match, all: readonly Match[]): void {
  if (!all.some(({ title, path }) => title.toLowerCase() === match.title.toLowerCase() && path !== match.path)) return;
  parent.createDiv({ cls: 'zi-muted', text: match.path.slice(0, match.path.lastIndexOf('/') + 1) || '/' });
}

/** Only two lines show, so they start near the most telling word that the notes share. */
function excerptOf({ passage, evidence }: Match): string {
  const text = passage.replace(/\s+/g, ' ');
  const places = evidence.sharedTerms.map((term) => text.toLowerCase().indexOf(term.toLowerCase()));
  const place = places.find((at) => at >= 0) ?? 0;
  if (place < 2 * LEAD_IN) return text.slice(0, LONGEST_EXCERPT);
  return text.slice(place - LEAD_IN, place + LONGEST_EXCERPT).replace(/^(?:\S{0,15} )?/, '…');
}

export const NOTHING_RELATED = 'No related notes found';
