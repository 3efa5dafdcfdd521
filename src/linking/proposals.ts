import { lineEnd, lineStart } from '../markdown/lines';
import { isLinkable, type LinkStyle } from '../markdown/link-style';
import { shownTitle, statedTitle } from '../markdown/note-title';
import { proseOf } from '../markdown/prose';
import type { Range } from '../markdown/regions';
import { addRelated, type Link } from '../markdown/related';
import type { Match, Mention } from '../search/search';
import { type LinkSubject, NEAREST_COMPARED } from './candidates';
import { linkSpots, type MentionSpot, mentionSpots } from './mentions';

/** A link that a note could have. It holds no offsets, so it stays good when the note is edited. */
export type Proposal = InPlace | UnderRelated;

interface InPlace {
  readonly kind: 'in-place';
  readonly target: string;
  readonly name: string;
  /** The words round the mention. */
  readonly context: string;
  /** The mention as it is written. */
  readonly words: string;
  readonly recommended: boolean;
}

interface UnderRelated extends Link {
  readonly kind: 'under-related';
  readonly recommended: boolean;
}

/** What the index knows of one note's missing links. Its `matches` leave out the notes that it mentions. */
export interface Survey extends LinkSubject {
  readonly mentioned: readonly InPlace[];
}

export interface Findings {
  readonly matches: readonly Match[];
  readonly mentions: readonly Mention[];
}

const CONTEXT_LENGTH = 60;
/** Weak matches are offered, unticked, only to make up this number. */
const LEAST_OFFERED = 3;
const MOST_OFFERED = 5;
/** More than a model is ever shown. A survey of a whole vault does not keep every note. */
const PROSE_KEPT = 2000;

export function surveyOf(path: string, text: string, { matches, mentions }: Findings, style: LinkStyle): Survey {
  const mentioned = mentionSpots(text, path, mentions, style).map((spot): InPlace => ({
    kind: 'in-place',
    target: spot.target,
    name: spot.name,
    context: wordsAround(text, spot),
    words: text.slice(spot.start, spot.end).normalize('NFC'),
    recommended: isSure(spot, { matches, mentions }),
  }));
  const others = matches.filter(
    (match) => !match.linked && isLinkable(match.path) && !mentioned.some(({ target }) => target === match.path),
  );
  const title = shownTitle(path, statedTitle(text));
  return {
    path,
    title,
    text: proseOf(text).slice(0, PROSE_KEPT),
    matches: others.slice(0, NEAREST_COMPARED),
    mentioned,
  };
}

/** A name of one word cannot make a match strong, so a strong one is alike in other ways too. */
function isSure({ target, name, isPlainWord }: MentionSpot, { matches, mentions }: Findings): boolean {
  const isTelling = mentions.some((mention) => mention.path === target && mention.name === name && mention.telling);
  const match = matches.find(({ path, confident }) => path === target && confident);
  return isPlainWord ? isTelling && match?.strength === 'strong' : isTelling || match !== undefined;
}

/** Mentions first, then what a model chose. Where none was asked, the matches, with the confident ones recommended. */
export function proposalsFor({ mentioned, matches }: Survey, chosen?: readonly Link[]): Proposal[] {
  const kind = 'under-related';
  if (chosen) return [...mentioned, ...chosen.map((link): Proposal => ({ ...link, kind, recommended: true }))];
  const close = matches
    .slice(0, MOST_OFFERED)
    .filter(({ confident, strength }, rank) => confident || strength !== 'weak' || rank < LEAST_OFFERED);
  return [
    ...mentioned,
    ...close.map((match): Proposal => ({ ...linkOnEvidence(match), kind, recommended: match.confident })),
  ];
}

/** Its reason is found when the other note is read. */
export function linkOnEvidence(match: Match): Link {
  return { target: match.path, title: match.title, relation: 'related', reason: '' };
}

/** Adds the proposed links to the newest text. One whose words have gone since is left out. */
export function withProposals(text: string, path: string, proposals: readonly Proposal[], style: LinkStyle): string {
  const mentions = proposals.flatMap((one) => (one.kind === 'in-place' ? { path: one.target, name: one.name } : []));
  const links = proposals.filter((one) => one.kind === 'under-related');
  const spots = mentionSpots(text, path, mentions, style);
  return addRelated(linkSpots(text, path, spots, style), path, links, style);
}

function wordsAround(text: string, { start, end }: Range): string {
  const first = lineStart(text, start);
  const line = proseOf(text.slice(first, lineEnd(text, end)).trimStart());
  const middle = proseOf(text.slice(first, end).trimStart()).length;
  const from = Math.max(0, middle - (end - start) - CONTEXT_LENGTH);
  const to = middle + CONTEXT_LENGTH;
  const words = line.slice(from, to);
  const opened = from > 0 ? words.replace(/^(?:\S{0,15} )?/, '…') : words;
  return to < line.length ? opened.replace(/(?: \S{0,15})?$/, '…') : opened;
}
