import { isLinkable } from '../markdown/link-style';
import { titleOf } from '../markdown/paths';
import { proseOf } from '../markdown/prose';
import type { Evidence, Match } from '../search/search';
import { contentWords } from '../text/key-phrases';
import { detectLanguage } from '../text/language';
import { weighWords } from '../text/rarity';

/** A note to choose links for. It need not be written yet. */
export interface LinkSubject {
  readonly path: string;
  /** Where it differs from the file's name. */
  readonly title?: string;
  /** Markdown. */
  readonly text: string;
  /** Its nearest notes, best first. */
  readonly matches: readonly Match[];
}

export interface NoteText {
  readonly path: string;
  readonly title: string;
  readonly prose: string;
}

export interface LinkCandidate extends NoteText {
  readonly confident: boolean;
  readonly evidence: Evidence;
}

/** A subject, and the notes that it may link to. */
export interface Comparison {
  readonly subject: NoteText;
  readonly nearest: readonly LinkCandidate[];
  /** The closest first. */
  readonly siblings: readonly LinkCandidate[];
}

export const NEAREST_COMPARED = 5;
const SIBLINGS_COMPARED = 12;
const MOST_CONFIDENT_SIBLINGS = 2;
const LEAST_SHARED_TERMS = 2;
/** The cosine of two siblings' weighted words from which they are taken to be about one thing. */
const CONFIDENT_OVERLAP = 0.12;

type WordWeights = ReadonlyMap<string, number>;

export function comparisonsFor(subjects: readonly LinkSubject[], areSiblings: boolean): Comparison[] {
  const notes = subjects.map(({ path, title, text }) => ({
    path,
    title: title ?? titleOf(path),
    prose: proseOf(text),
  }));
  const family = wordWeights(areSiblings ? notes : []);
  const familyPaths = new Set([...family.keys()].map(({ path }) => path));
  return notes.map((subject, index) => {
    const matches = subjects[index]?.matches ?? [];
    const nearest = matches
      .filter(({ path, linked }) => !linked && isLinkable(path) && path !== subject.path && !familyPaths.has(path))
      .slice(0, NEAREST_COMPARED)
      .map(({ path, title, passage, confident, evidence }) => ({ path, title, prose: passage, confident, evidence }));
    return { subject, nearest, siblings: siblingsOf(subject, family, matches) };
  });
}

/** Siblings may not be indexed yet, so they are compared here, by the words that set them apart from the rest. */
function siblingsOf(subject: NoteText, family: Map<NoteText, WordWeights>, matches: readonly Match[]): LinkCandidate[] {
  const own = family.get(subject) ?? new Map<string, number>();
  return [...family]
    .filter(([note]) => note !== subject)
    .map(([note, weights]) => ({ note, ...overlapOf(own, weights) }))
    .sort((a, b) => b.overlap - a.overlap)
    .slice(0, SIBLINGS_COMPARED)
    .map(({ note, overlap, sharedTerms }, rank) => {
      const match = matches.find(({ path }) => path === note.path);
      if (match?.confident) return { ...note, confident: true, evidence: match.evidence };
      const isClose = overlap >= CONFIDENT_OVERLAP && sharedTerms.length >= LEAST_SHARED_TERMS;
      const evidence = { sharedTerms, mentionsMatch: false, mentionedByMatch: false };
      return { ...note, confident: isClose && rank < MOST_CONFIDENT_SIBLINGS, evidence };
    });
}

function overlapOf(own: WordWeights, other: WordWeights): { overlap: number; sharedTerms: string[] } {
  const shared = [...own]
    .map(([word, weight]) => ({ word, product: weight * (other.get(word) ?? 0) }))
    .filter(({ product }) => product > 0)
    .sort((a, b) => b.product - a.product);
  return {
    overlap: shared.reduce((sum, { product }) => sum + product, 0),
    sharedTerms: shared.map(({ word }) => word),
  };
}

/** Each note's words as a unit vector, weighted by their rarity among the notes. */
function wordWeights(notes: readonly NoteText[]): Map<NoteText, WordWeights> {
  const language = detectLanguage(notes.map(({ prose }) => prose).join('\n'));
  const weights = weighWords(notes.map(({ title, prose }) => contentWords(`${title}\n${prose}`, language)));
  return new Map(notes.map((note, index) => [note, weights[index] ?? new Map<string, number>()]));
}
