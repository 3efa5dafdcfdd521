import { wordingOf } from '../markdown/prose';
import type { Answer, Draft, Moment } from './source';

/** Words that the user really wrote, exactly as they stand, and where. */
export interface Quote {
  readonly text: string;
  readonly subpath: string;
  /** Who said or wrote them, unless that is the user. */
  readonly speaker?: string;
  readonly moment?: Moment;
}

/** Text cut down to its letters and digits, with the place that each had. */
interface Skeleton {
  readonly text: string;
  readonly letters: string;
  readonly starts: readonly number[];
  readonly ends: readonly number[];
}

/** Fewer letters than this could be found by chance. A Chinese or Japanese character says about as much as three. */
const LEAST_LETTERS = 12;
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}]/gu;
const LETTER = /[\p{L}\p{N}]\p{M}*/gu;
const INSIDE_WORD =
  /^[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\d](?:[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\d]|['’]t)/u;
const ELLIPSIS = /\[?(?:\.{3}|…)\]?/;
const CLOSING_MARKS = /^[.!?。！？%)”"»」]{1,3}/;

const readings = new WeakMap<Answer, readonly Skeleton[]>();

/** The quotes that really occur in the source. Case, spacing and punctuation may differ; the words may not. */
export function verifiedQuotes(draft: Pick<Draft, 'quotes'>, answers: readonly Answer[]): Quote[] {
  const found = draft.quotes.flatMap(
    (claimed) => locate(claimed, answers) ?? claimed.split(ELLIPSIS).flatMap((piece) => locate(piece, answers) ?? []),
  );
  return [...new Map(found.map((quote) => [quote.text, quote])).values()];
}

/** What is left of a text without case, spacing and punctuation. */
export function lettersOf(text: string): string {
  return skeletonOf(text).letters;
}

function locate(claimed: string, answers: readonly Answer[]): Quote | undefined {
  const wanted = lettersOf(claimed);
  if (!wanted) return undefined;
  const isTelling = wanted.length + 2 * (claimed.match(UNSPACED)?.length ?? 0) >= LEAST_LETTERS;
  for (const answer of answers) {
    for (const skeleton of readingsOf(answer)) {
      const text = isTelling || skeleton.letters === wanted ? excerpt(skeleton, wanted) : undefined;
      if (text) return { text, subpath: answer.subpath, speaker: answer.speaker, moment: momentOf(wanted, answer) };
    }
  }
  return undefined;
}

function momentOf(wanted: string, answer: Answer): Moment | undefined {
  const typed = readingsOf(answer).at(-1);
  const start = typed?.starts[typed.letters.indexOf(wanted)] ?? 0;
  return answer.moments?.findLast(({ at }) => at <= start)?.moment;
}

/** The place that holds these letters as whole words: "possible to" is not found in "impossible to". */
function excerpt({ text, letters, starts, ends }: Skeleton, wanted: string): string | undefined {
  for (let at = letters.indexOf(wanted); at >= 0; at = letters.indexOf(wanted, at + 1)) {
    const [start = 0, end = 0] = [starts[at], ends[at + wanted.length - 1]];
    if ([start, end].some((edge) => edge > 0 && INSIDE_WORD.test(text.slice(edge - 1, edge + 2)))) continue;
    return text.slice(start, end) + (CLOSING_MARKS.exec(text.slice(end, end + 3))?.[0] ?? '');
  }
  return undefined;
}

/** An answer may be quoted as it reads or as it was typed, with its Markdown. */
function readingsOf(answer: Answer): readonly Skeleton[] {
  const known = readings.get(answer) ?? [...new Set([wordingOf(answer.text), answer.text])].map(skeletonOf);
  readings.set(answer, known);
  return known;
}

function skeletonOf(text: string): Skeleton {
  const starts: number[] = [];
  const ends: number[] = [];
  let letters = '';
  for (const { 0: letter, index } of text.matchAll(LETTER)) {
    letters += letter.normalize('NFKD').toLowerCase();
    while (starts.length < letters.length) {
      starts.push(index);
      ends.push(index + letter.length);
    }
  }
  return { text, letters, starts, ends };
}
