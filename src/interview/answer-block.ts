import { applyChanges, type Change, insertion } from '../markdown/changes';
import { lineBreakOf } from '../markdown/lines';
import { regionsOf } from '../markdown/regions';
import type { AnswerEntry } from './interview';

/** Lines that give the interview note its structure, behind any number of backslashes. */
const STRUCTURE = /^(?=\\*(?:> ?\[!(?:question|draft|selection|plan)\]|## Zettels[ \t]*$)|\\+[ \t]*(?:```|~~~))/gim;
const ESCAPED_STRUCTURE =
  /^\\(?=\\*(?:> ?\[!(?:question|draft|selection|plan)\]|## Zettels[ \t]*$|[ \t]*(?:```|~~~)))/gim;
const ID_IN_TEXT = /(^|[ \t])(?=\\*\^a\d+(?:-\d+)?[ \t]*$)/gm;
const ESCAPED_ID = /(^|[ \t])\\(?=\\*\^a\d+(?:-\d+)?[ \t]*$)/gm;
/** Obsidian wants the id of a table, quote, heading or code block on a line of its own. */
const NO_PARAGRAPH = /^\s*(?:[>|#]|```|~~~|\$\$|[-=*_]{3})|\^[\w-]+$|\\$/;
const STARTS_BLOCK = /^[ \t]*(?:(?:[-*+]|\d{1,9}[.)]|#{1,6})[ \t]|>|```|~~~)/;
const PART_ID = /(?:[ \t]|\n\n?)\^(a\d+-\d+)[ \t]*$/m;

/** The id that ends an answer. */
export const ANSWER_ID = /(?:^|[ \t])\^a(\d+)[ \t]*$/;

/** An answer with its block ids. Whatever in it could pass for structure gets a backslash, which Markdown hides. */
export function answerBlock(text: string, id: number): string {
  const escaped = withoutOpenFence(text.replace(STRUCTURE, '\\').replace(ID_IN_TEXT, '$1\\'));
  const lastLine = escaped.slice(escaped.lastIndexOf('\n') + 1);
  return withPartIds(`${escaped}${NO_PARAGRAPH.test(lastLine) ? '\n\n' : ' '}^a${id}`, id);
}

/** An id names one paragraph or list item only, so each of an answer's earlier ones gets its own, if it has none. */
export function withPartIds(block: string, id: number): string {
  const lines = block.split('\n');
  const regions = regionsOf(`\n${block}`).map((region) => ({
    ...region,
    start: region.start - 1,
    end: region.end - 1,
  }));
  const taken = [...block.matchAll(/\^a\d+-(\d+)/g)].map(([, number]) => Number(number));
  let last = taken.reduce((most, number) => Math.max(most, number), 0);
  const changes: Change[] = [];
  let [start, at] = [0, 0];
  for (const [index, raw] of lines.slice(0, -1).entries()) {
    const line = raw.replace(/\r$/, '');
    const end = start + line.length;
    start += raw.length + 1;
    while ((regions[at]?.end ?? Infinity) < end) at++;
    const region = (regions[at]?.start ?? Infinity) < end ? regions[at] : undefined;
    if (!line.trim() || region?.kind === 'heading' || (region && region.end > end + 1)) continue;
    const gap = gapBeforeId(line, lines.slice(index + 1, index + 3), region?.kind === 'code-block');
    if (gap) changes.push(insertion(end, `${gap.replaceAll('\n', lineBreakOf(block))}^a${id}-${++last}`));
  }
  return applyChanges(block, changes);
}

/** What parts a line from its id. Null where no block ends, or where it has an id already. */
function gapBeforeId(line: string, [next = '', afterNext = '']: readonly string[], isCode: boolean): string | null {
  if (PART_ID.test(`\n${line}`) || /^\^a[\d-]+\s*$/.test(next.trim() || afterNext)) return null;
  const isParagraph = !isCode && !NO_PARAGRAPH.test(line);
  if (next.trim()) return isParagraph && STARTS_BLOCK.test(next) ? ' ' : null;
  return isParagraph ? ' ' : '\n\n';
}

/** The answer as it was given, from its block. */
export function readAnswer(block: string): Omit<AnswerEntry, 'kind'> {
  const ending = ANSWER_ID.exec(block.slice(block.lastIndexOf('\n') + 1));
  const id = ending ? Number(ending[1]) : null;
  // Texts and ids alternate.
  const pieces = (ending ? block.slice(0, -ending[0].length) : block).split(new RegExp(PART_ID, 'gm'));
  const text = unescaped(pieces.filter((_, index) => index % 2 === 0).join(''));
  if (pieces.length === 1) return { text, id };
  const parts = pieces.flatMap((piece, index) =>
    index % 2 === 0 ? { text: unescaped(piece), blockId: pieces[index + 1] ?? (id === null ? null : `a${id}`) } : [],
  );
  return { text, id, parts };
}

function unescaped(text: string): string {
  return text.replace(ESCAPED_ID, '$1').replace(ESCAPED_STRUCTURE, '').trim();
}

/** A fence that is never closed would show the rest of the interview as code. */
function withoutOpenFence(text: string): string {
  const last = regionsOf(text).at(-1);
  if (last?.kind !== 'code-block' || !last.unclosed) return text;
  const start = text.lastIndexOf('\n', last.start) + 1;
  return text.slice(0, start) + text.slice(start).replace(/^(?=[ \t]*(?:```|~~~))/gm, '\\');
}
