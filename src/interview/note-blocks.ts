import * as z from 'zod/mini';
import { splitFrontmatter } from '../markdown/frontmatter';
import type { Range } from '../markdown/regions';
import { parseJson } from '../models/network';
import { ANSWER_ID, readAnswer } from './answer-block';
import type { AnswerEntry } from './interview';

/** What a callout records beside its text. It is kept in a comment, which a reader of the note does not see. */
const detailsSchema = z.partial(
  z.object({
    drewOn: z.array(z.string()),
    closing: z.boolean(),
    thread: z.number(),
    move: z.string(),
    id: z.number(),
    state: z.enum(['open', 'saved', 'dismissed']),
    heldBack: z.boolean(),
    tags: z.array(z.string()),
    quotes: z.array(z.string()),
  }),
);

export type Details = z.infer<typeof detailsSchema>;

export interface Callout {
  readonly type: 'question' | 'draft' | 'selection' | 'plan';
  /** Its first line is the callout's title. */
  readonly text: string;
  readonly details: Details;
}

const CALLOUT_START = /^> ?\[!(question|draft|selection|plan)\][+-]? ?/i;

const DETAILS_LINE = /^%%(\{.*\})%%\s*$/s;

export function calloutBlock({ type, text, details }: Callout): string {
  const [title = '', ...rest] = text.split('\n');
  const json = JSON.stringify(details).replace(/[%<]/g, (mark) => (mark === '%' ? '\\u0025' : '\\u003c'));
  // Text that looks like details stays text when real details follow it.
  const hasDetails = json !== '{}' || DETAILS_LINE.test(rest.at(-1) ?? '');
  const lines = [`[!${type}]${type === 'draft' ? '-' : ''} ${title}`, ...rest, ...(hasDetails ? [`%%${json}%%`] : [])];
  return lines.map((line) => (line === '' ? '>' : `> ${line}`)).join('\n');
}

/** Reads the quoted lines of a callout, the first of which matches `CALLOUT_START`. */
function readCallout([first = '', ...others]: readonly string[]): Callout {
  const rest = others.map((line) => line.replace(/^> ?/, ''));
  const { data } = detailsSchema.safeParse(parseJson(DETAILS_LINE.exec(rest.at(-1) ?? '')?.[1] ?? ''));
  return {
    type: CALLOUT_START.exec(first)?.[1]?.toLowerCase() as Callout['type'],
    text: [first.replace(CALLOUT_START, ''), ...(data ? rest.slice(0, -1) : rest)].join('\n'),
    details: data ?? {},
  };
}

export const ZETTELS_HEADING = '## Zettels';

interface AnswerBlock extends Omit<AnswerEntry, 'kind'> {
  readonly type: 'answer';
}

interface ZettelList {
  readonly type: 'zettels';
  /** The lines under the heading. */
  readonly lines: readonly Line[];
}

/** A part of an interview note. Its range leaves out the line break that ends it. */
export type Block = (Callout | AnswerBlock | ZettelList) & Range;

interface Line extends Range {
  readonly text: string;
}

/** Takes a note apart, however the user has edited it. Text that is nothing else is an answer. */
export function blocksOf(note: string): Block[] {
  const lines = linesOf(note, splitFrontmatter(note).bodyStart);
  const blocks: Block[] = [];
  for (let at = 0; at < lines.length;) {
    const own = lines.slice(at, endOfBlock(lines, at));
    const [first] = own;
    if (first?.text.trim()) blocks.push({ ...contentOf(own), start: first.start, end: own.at(-1)?.end ?? first.end });
    at += own.length;
  }
  return blocks;
}

function linesOf(note: string, from: number): Line[] {
  let start = from;
  return note
    .slice(from)
    .split('\n')
    .map((raw) => {
      const text = raw.replace(/\r$/, '');
      const line = { text, start, end: start + text.length };
      start += raw.length + 1;
      return line;
    });
}

function isZettelsHeading(text: string): boolean {
  return text.trimEnd() === ZETTELS_HEADING;
}

function endOfBlock(lines: readonly Line[], first: number): number {
  const textAt = (at: number): string => lines[at]?.text ?? '';
  if (!textAt(first).trim()) return first + 1;
  const endsBefore = (at: number): boolean => {
    if (CALLOUT_START.test(textAt(first))) return !textAt(at).startsWith('>');
    if (CALLOUT_START.test(textAt(at))) return true;
    return !isZettelsHeading(textAt(first)) && (isZettelsHeading(textAt(at)) || ANSWER_ID.test(textAt(at - 1)));
  };
  let end = first + 1;
  while (end < lines.length && !endsBefore(end)) end++;
  while (!textAt(end - 1).trim()) end--;
  return end;
}

function contentOf(lines: readonly Line[]): Callout | AnswerBlock | ZettelList {
  const texts = lines.map(({ text }) => text);
  if (CALLOUT_START.test(texts[0] ?? '')) return readCallout(texts);
  if (isZettelsHeading(texts[0] ?? '')) return { type: 'zettels', lines: lines.slice(1) };
  return { type: 'answer', ...readAnswer(texts.join('\n')) };
}
