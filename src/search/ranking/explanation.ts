import { BREAK, termOf, termsOf } from '../../text/terms';
import { locateWords } from '../../text/words';
import type { Match } from '../search';
import type { Verdict } from './verdict';
import type { Wording } from './wording';

const SHARED_TERMS = 5;
/** How much a passage's similarity counts beside the share of the query's words that it has. */
const MEANING_WEIGHT = 0.5;

/** The terms that a part of a note shares with the query, each with its squared weight in the query. */
type Shared = Map<number, number>;

/** A match as it is shown: with the passage that fits best, and the reasons. */
export function explain(verdict: Verdict, wording: Wording, passages: readonly string[], linked: boolean): Match {
  const { note, title, score, strength, meaning, named, naming, via } = verdict;
  const parts = sharedByPassage(note.facts.terms, wording).map((shared, i) => ({
    shared,
    text: passages[i] ?? '',
    fit: sumOf(shared.values()) + MEANING_WEIGHT * (meaning?.passages[i] ?? 0),
  }));
  parts.sort((a, b) => b.fit - a.fit);
  const evidence = {
    sharedTerms: mostTelling([...parts, { shared: sharedIn(termsOf(title), wording), text: title }]),
    mentionsMatch: named !== undefined,
    mentionedByMatch: naming !== undefined,
    ...(meaning && { similarity: meaning.similarity }),
    ...(via && { via: via.path }),
  };
  const confident = verdict.confident && !linked;
  return { path: note.path, title, score, strength, passage: parts[0]?.text ?? '', linked, confident, evidence };
}

function sharedByPassage(terms: Uint32Array, wording: Wording): Shared[] {
  const parts: Shared[] = [];
  for (let start = 0, end = terms.indexOf(BREAK); end >= 0; start = end + 1, end = terms.indexOf(BREAK, start)) {
    parts.push(sharedIn(terms.subarray(start, end), wording));
  }
  return parts;
}

function sharedIn(terms: Uint32Array, wording: Wording): Shared {
  const shared: Shared = new Map();
  for (const term of terms) {
    const weight = wording.weightOf(term);
    if (weight) shared.set(term, weight * weight);
  }
  return shared;
}

/** A word counts for more the more parts have it, and is spelt as in the first of them. */
function mostTelling(parts: readonly { shared: Shared; text: string }[]): string[] {
  const totals = new Map<number, { text: string; total: number }>();
  for (const { shared, text } of parts) {
    for (const [term, weight] of shared) {
      const known = totals.get(term);
      if (known) known.total += weight;
      else totals.set(term, { text, total: weight });
    }
  }
  const best = [...totals].sort((a, b) => b[1].total - a[1].total).slice(0, SHARED_TERMS);
  const spellers = new Map(best.map(([, { text }]) => [text, spellerOf(text)]));
  const written = best.flatMap(([term, { text }]) => spellers.get(text)?.(term) ?? []);
  // A capital that only opens a sentence or a title is no part of the word.
  const isAlsoSmall = (word: string): boolean => parts.some(({ text }) => text.includes(` ${word.toLowerCase()}`));
  return written.map((word) => (/^\p{Lu}\p{Ll}+$/u.test(word) && isAlsoSmall(word) ? word.toLowerCase() : word));
}

/** Gives a term as the text first writes it. Parting words is slow, so it reads no further than it must. */
function spellerOf(text: string): (term: number) => string | undefined {
  const unread = text.split(/\n|。|\. /).reverse();
  const spellings = new Map<number, string>();
  return (term) => {
    while (!spellings.has(term) && unread.length > 0) {
      const sentence = unread.pop() ?? '';
      for (const { word, from, to } of locateWords(sentence)) {
        const found = termOf(word);
        if (!spellings.has(found)) spellings.set(found, sentence.slice(from, to));
      }
    }
    return spellings.get(term);
  };
}

function sumOf(values: Iterable<number>): number {
  return [...values].reduce((sum, value) => sum + value, 0);
}
