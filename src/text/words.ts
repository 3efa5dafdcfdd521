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
  const runs = text.match(RUN) ?? [];
  if (!UNSPACED.test(text)) return runs.map(normalised);
  const words: string[] = [];
  splitRuns(runs, (written) => words.push(normalised(written)));
  return words;
}

/** The same words, each with its place in `text`. */
export function locateWords(text: string): Word[] {
  const runs = [...text.matchAll(RUN)];
  const words: Word[] = [];
  splitRuns(
    runs.map(([run]) => run),
    (written, run, offset) => {
      const from = (runs[run]?.index ?? 0) + offset;
      words.push({ word: normalised(written), from, to: from + written.length });
    },
  );
  return words;
}

/** Visits each word, with the number of its run of letters and its place in that run. */
function splitRuns(runs: readonly string[], visit: (written: string, run: number, offset: number) => void): void {
  const isSplit = runs.map(isUnspaced);
  // Each call of the segmenter costs as much as many words do, so all runs go through it together.
  const parts = segments(runs.filter((_, run) => isSplit[run]).join('\n'));
  let next = 0;
  runs.forEach((letters, run) => {
    for (let offset = 0; offset < letters.length;) {
      const written = (isSplit[run] && parts[next++]) || letters;
      visit(written, run, offset);
      offset += written.length;
    }
  });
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

/** A length that compares across scripts. */
export function widthOf(text: string): number {
  const count = (script: RegExp): number => text.match(script)?.length ?? 0;
  return text.length + 2 * count(/\p{sc=Han}/gu) + count(/[\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu);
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

/** Every stretch of `least` to `most` neighbouring words, parted by spaces. */
export function runsOf(words: readonly string[], least: number, most: number): string[] {
  const runs: string[] = [];
  for (let start = 0; start < words.length; start++) {
    const last = Math.min(words.length, start + most);
    for (let end = start + least; end <= last; end++) runs.push(words.slice(start, end).join(' '));
  }
  return runs;
}
