import { applyChanges, type Change } from '../markdown/changes';
import { lineEnd, lineStart } from '../markdown/lines';
import { htmlBlocks, isInTable, linkFor, type LinkStyle } from '../markdown/link-style';
import { type Range, regionsOf } from '../markdown/regions';
import { isUnspaced } from '../text/words';

const LINE_MARKS = /^[ \t>]*(?:\[![\w-]+\][+-]? ?|(?:[-*+]|\d+[.)])[ \t]+(?:\[.\] )?|\[\^[^\]]*\]: ?|\| ?)?/;
const BLOCK_ID = /(?:^|\s)\^[a-z\d-]+\s*$/i;
const RULE = /^(?=.*(?:[-=*_]{3}|\|[ :]?-|-[ :]?\|))[-=*_|: \t>]+$/;
const UNFIT_FOR_LABEL = /[[\]|\n*`$\\<]|~~|==|%%/;
const WORD_REST = /^[\p{L}\p{N}\p{M}'’]*/u;

/**
 * The change that puts a link round the selected words, or else at the end of the selection. Null where a link would
 * alter what is there, as in frontmatter, code, a heading or another link.
 */
export function linkAt(
  text: string,
  selection: Range,
  link: { from: string; target: string },
  style: LinkStyle,
): Change | null {
  const selected = text.slice(selection.start, selection.end);
  const words = selected.trim();
  const start = selection.end - selected.trimStart().length;
  const end = words ? start + words.length : selection.end;
  const place = { from: link.from, inTable: isInTable(text, end) };

  const round = { start, end, text: linkFor(link.target, { ...place, words }, style) };
  if (words && !UNFIT_FOR_LABEL.test(words) && isHarmless(text, round)) return round;
  const beside = spaced(text, endOfWord(text, end), linkFor(link.target, place, style));
  return isHarmless(text, beside) ? beside : null;
}

function endOfWord(text: string, at: number): number {
  const rest = WORD_REST.exec(text.slice(at, lineEnd(text, at)))?.[0] ?? '';
  return /[\p{L}\p{N}]/u.test(text.charAt(at - 1)) && !isUnspaced(rest) ? at + rest.length : at;
}

function spaced(text: string, at: number, link: string): Change {
  const [before, after] = [text.charAt(at - 1), text.charAt(at)];
  const left = /[^\s(“‘]/.test(before) && !isUnspaced(before) ? ' ' : '';
  const right = /[^\s).,;:!?”’]/.test(after) && !isUnspaced(after) ? ' ' : '';
  return { start: at, end: at, text: left + link + right };
}

function isHarmless(text: string, change: Change): boolean {
  const isInHtml = htmlBlocks(text).some(({ start, end }) => start <= change.end && change.start <= end);
  return !isInHtml && isInLineText(text, change) && addsOnlyALink(text, change);
}

/** After a line's opening marks, and before its block id or the last bar of its row. */
function isInLineText(text: string, { start, end }: Range): boolean {
  const from = lineStart(text, start);
  const line = text.slice(from, lineEnd(text, start));
  const first = LINE_MARKS.exec(line)?.[0].length ?? 0;
  const closesRow = line.trimEnd().endsWith('|');
  const last = closesRow ? line.lastIndexOf('|') : (BLOCK_ID.exec(line)?.index ?? line.length);
  const inBrackets = line.lastIndexOf('[', start - from - 1) > line.lastIndexOf(']', start - from - 1) && start > from;
  return !RULE.test(line) && !inBrackets && start - from >= first && end - from <= last;
}

function addsOnlyALink(text: string, change: Change): boolean {
  const changed = applyChanges(text, [change]);
  const added = `link ${change.text.trim()}`;
  const before = outline(text);
  const after = outline(changed);
  const index = after.findIndex((region, at) => region !== before[at]);
  return after[index] === added && after.filter((_, at) => at !== index).join('\0') === before.join('\0');
}

function outline(text: string): string[] {
  return regionsOf(text).map(({ kind, start, end }) => `${kind} ${text.slice(start, end)}`);
}
