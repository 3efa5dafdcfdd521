import { type Segment, widthOf, writtenWords } from './words';

// Each step of a segmenter costs time in proportion to its whole input, so it is given a little at a time.
const PIECE = /[^\n]{1,2000}(?:[.!?] |[。！？]|$)|[^\n]{1,2000} |[^\n]{1,2000}/gm;
const ABBREVIATION = /(?:^|[\s(])(?:mrs?|ms|dr|prof|st|sra?|vs|e\.g|i\.e|z\. ?b|bzw|ca|\p{L})\.\s*$/iu;
const ABBREVIATION_REACH = 10;

let segmenter: Intl.Segmenter | undefined;

function* segmentsOf(text: string): Generator<Segment> {
  segmenter ??= new Intl.Segmenter(undefined, { granularity: 'sentence' });
  for (const piece of text.matchAll(PIECE)) {
    for (const { segment, index } of segmenter.segment(piece[0])) yield { text: segment, start: piece.index + index };
  }
}

/** The sentences of a text, trimmed. A line break always ends one. */
export function sentencesOf(text: string): Segment[] {
  const sentences: Segment[] = [];
  let open: Segment | undefined;
  for (const segment of segmentsOf(text)) {
    const continues =
      open !== undefined &&
      open.start + open.text.length === segment.start &&
      ABBREVIATION.test(open.text.slice(-ABBREVIATION_REACH));
    if (open && !continues) sentences.push(open);
    open = open && continues ? { text: open.text + segment.text, start: open.start } : segment;
  }
  if (open) sentences.push(open);
  return sentences.map(trimmed).filter((sentence) => sentence.text !== '');
}

function trimmed({ text, start }: Segment): Segment {
  return { text: text.trim(), start: start + text.length - text.trimStart().length };
}

const LONGEST_QUOTATION = 600;
const LOWER_CASE_START = /(\p{L}{4}\. )(\p{Ll})/gu;

/** People who type without capitals still end their sentences. */
export function typedSentences(text: string): Segment[] {
  const capitalised = text.replace(
    LOWER_CASE_START,
    (_, end: string, letter: string) => end + 'X'.repeat(letter.length),
  );
  return sentencesOf(capitalised).map(({ start, text: { length } }) => ({
    text: text.slice(start, start + length),
    start,
  }));
}

/** Whether a quotation or a bracket is opened and not closed, or the reverse. */
export function isUnbalanced(text: string): boolean {
  return [/["“”„]/g, /[«»]/g, /[「」]/g, /[()（）]/g].some((marks) => (text.match(marks)?.length ?? 0) % 2 === 1);
}

/**
 * The sentences of a line as evidence. Those inside a quotation are someone else's, so they stay with the one that brings
 * them in. A run with no sentence end is given in pieces.
 */
export function wholeSentences(line: string): Segment[] {
  const spans: { start: number; end: number }[] = [];
  for (const { text, start } of typedSentences(line)) {
    const last = spans.at(-1);
    const isOpen = last && last.end - last.start < LONGEST_QUOTATION && isUnbalanced(line.slice(last.start, last.end));
    if (isOpen) last.end = start + text.length;
    else spans.push({ start, end: start + text.length });
  }
  return spans.flatMap(({ start, end }) => piecesOf({ text: line.slice(start, end), start }));
}

const WIDTHS = { unpunctuated: 220, sentence: 900, leastPiece: 110, piece: 200 };
const PUNCTUATION = /[,;:.!?](?:\s|$)|[，。、；！？،।]/g;
const NEW_THOUGHT = /^(?:and|but|so|because|anyway|also|okay|then|if|when|what|i)$/;

/** Whether a text runs on as dictation does. A full stop at its very end changes nothing. */
export function lacksSentenceEnds(text: string): boolean {
  return widthOf(text) >= WIDTHS.unpunctuated * (1 + (text.trim().slice(0, -1).match(PUNCTUATION)?.length ?? 0));
}

function piecesOf(sentence: Segment): Segment[] {
  const { text } = sentence;
  if (widthOf(text) < WIDTHS.sentence && !lacksSentenceEnds(text)) return [sentence];
  const starts = [0];
  const scale = widthOf(text) / text.length;
  for (const { text: word, start } of writtenWords(text)) {
    const width = (start - (starts.at(-1) ?? 0)) * scale;
    const isDue = width >= (NEW_THOUGHT.test(word) ? WIDTHS.leastPiece : WIDTHS.piece);
    if (isDue && (text.length - start) * scale > WIDTHS.leastPiece / 2) starts.push(start);
  }
  return starts.map((start, at) => trimmed({ text: text.slice(start, starts[at + 1]), start: sentence.start + start }));
}
