/** A stretch of a text, exactly as written. */
export interface Segment {
  readonly text: string;
  readonly start: number;
}

export interface Word {
  /** The word as `wordsOf` gives it. */
  readonly word: string;
  readonly from: number;
  readonly to: number;
}

const RUN = /[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu;
const ASCII_RUN = /[a-z0-9]+/g;
/** Leaves out dashes, curly quotes and the like, which English text is full of. */
const BEYOND_ASCII = /[\u00aa-\u1fff\u2070-\uffff]/;
/** The same without the common Chinese characters, which have one form only. */
const HAS_OTHER_FORMS = /[\u00aa-\u1fff\u2070-\u4dff\ua000-\uffff]/;
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;
/** The segmenter takes more than linear time on a long run. */
const SEGMENTED_AT_ONCE = 500;

let segmenter: Intl.Segmenter | undefined;

/** The words of a text in any script, in lower case and one Unicode form. Apostrophes and hyphens part words. */
export function wordsOf(text: string): string[] {
  if (!BEYOND_ASCII.test(text)) return text.toLowerCase().match(ASCII_RUN) ?? [];
  if (UNSPACED.test(text)) return locateWords(text).map(({ word }) => word);
  return (text.match(RUN) ?? []).map(normalised);
}

/** The same words, each with its place in `text`. */
export function locateWords(text: string): Word[] {
  const runs = Array.from(text.matchAll(RUN), ({ 0: run, index }) => ({ run, index, isSplit: isUnspaced(run) }));
  // Each call of the segmenter costs as much as many words do, so all runs go through it together.
  const parts = segments(runs.flatMap(({ run, isSplit }) => (isSplit ? run : [])).join('\n'));
  const words: Word[] = [];
  let next = 0;
  for (const { run, index, isSplit } of runs) {
    for (let from = index; from < index + run.length;) {
      const written = (isSplit && parts[next++]) || run;
      words.push({ word: normalised(written), from, to: (from += written.length) });
    }
  }
  return words;
}

/** The words with their case and place, as a reader counts them: "don't" is one. So is whatever `joiners` parts. */
export function writtenWords(text: string, joiners = "'’"): Segment[] {
  const words: Segment[] = [];
  let end = -2;
  for (const { from, to } of locateWords(text)) {
    const start = (from === end + 1 && joiners.includes(text.charAt(end)) ? words.pop()?.start : undefined) ?? from;
    words.push({ text: text.slice(start, (end = to)), start });
  }
  return words;
}

/** True when the text holds a script that puts no spaces between words. */
export function isUnspaced(text: string): boolean {
  return BEYOND_ASCII.test(text) && UNSPACED.test(text);
}

/** The words of some lines that hold nothing else. */
function segments(lines: string): string[] {
  const words: string[] = [];
  for (let start = 0; start < lines.length;) {
    segmenter ??= new Intl.Segmenter('en', { granularity: 'word' });
    const end = start + SEGMENTED_AT_ONCE;
    const wholeLines = end < lines.length ? lines.slice(start, end).lastIndexOf('\n') + 1 : 0;
    const parts = [...segmenter.segment(lines.slice(start, wholeLines ? start + wholeLines : end))];
    const lastMayBeCut = !wholeLines && end < lines.length && parts.length > 1;
    for (const { segment } of lastMayBeCut ? parts.slice(0, -1) : parts) {
      if (segment !== '\n') words.push(segment);
      start += segment.length;
    }
  }
  return words;
}

function normalised(written: string): string {
  return (HAS_OTHER_FORMS.test(written) ? written.normalize('NFKC') : written).toLowerCase();
}
