import type { Segment } from './words';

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
