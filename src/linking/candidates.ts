import { isLinkable } from '../markdown/link-style';
import { titleOf } from '../markdown/paths';
import { proseOf } from '../markdown/prose';
import type { Match } from '../search/search';
import { detectLanguage } from '../text/language';
import { weighWords } from '../text/rarity';
import { sentencesOf } from '../text/sentences';
import { tellingStems } from '../text/vocabulary';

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
}

/** A subject, and the notes that it may link to. */
export interface Comparison {
  readonly subject: NoteText;
  readonly nearest: readonly LinkCandidate[];
  /** The closest first. */
  readonly siblings: readonly LinkCandidate[];
}

export const NEAREST_COMPARED = 20;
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
      .map((match) => ({
        path: match.path,
        title: match.title,
        prose: fromBestSentence(match),
        confident: match.confident,
      }));
    return { subject, nearest, siblings: siblingsOf(subject, family) };
  });
}

/** A passage that opens where it has most of the shared words, since a small context has room only for its start. */
function fromBestSentence({ passage, evidence }: Match): string {
  const terms = evidence.sharedTerms.map((term) => term.toLowerCase());
  const countIn = (text: string): number => terms.filter((term) => text.toLowerCase().includes(term)).length;
  const [best] = sentencesOf(passage).sort((a, b) => countIn(b.text) - countIn(a.text));
  return best && best.start > 0 ? `${passage.slice(best.start)} … ${passage.slice(0, best.start).trimEnd()}` : passage;
}

/** Siblings may not be indexed yet, so they are compared here, by the words that set them apart from the rest. */
function siblingsOf(subject: NoteText, family: Map<NoteText, WordWeights>): LinkCandidate[] {
  const own = family.get(subject) ?? new Map<string, number>();
  return [...family]
    .filter(([note]) => note !== subject)
    .map(([note, weights]) => ({ note, ...overlapOf(own, weights) }))
    .sort((a, b) => b.overlap - a.overlap)
    .slice(0, SIBLINGS_COMPARED)
    .map(({ note, overlap, shared }, rank) => ({
      ...note,
      confident: overlap >= CONFIDENT_OVERLAP && shared >= LEAST_SHARED_TERMS && rank < MOST_CONFIDENT_SIBLINGS,
    }));
}

function overlapOf(own: WordWeights, other: WordWeights): { overlap: number; shared: number } {
  const products = [...own].map(([word, weight]) => weight * (other.get(word) ?? 0)).filter((product) => product > 0);
  return { overlap: products.reduce((sum, product) => sum + product, 0), shared: products.length };
}

/** Each note's words as a unit vector, weighted by their rarity among the notes. */
function wordWeights(notes: readonly NoteText[]): Map<NoteText, WordWeights> {
  const language = detectLanguage(notes.map(({ prose }) => prose).join('\n'));
  const weights = weighWords(
    notes.map(({ title, prose }) => [...tellingStems(title, language), ...tellingStems(prose, language)]),
  );
  return new Map(notes.map((note, index) => [note, weights[index] ?? new Map<string, number>()]));
}
