import { BYTE_ORDER_MARK, lineBreakOf, type Range } from './lines';

/** Puts `text` in place of a range. In a list, changes are in order and count from the text before any of them. */
export interface Change extends Range {
  readonly text: string;
}

export function insertion(at: number, text: string): Change {
  return { start: at, end: at, text };
}

export function applyChanges(text: string, changes: readonly Change[]): string {
  let result = '';
  let at = 0;
  for (const change of changes) {
    result += text.slice(at, change.start) + change.text;
    at = change.end;
  }
  return result + text.slice(at);
}

/** Insertions where they are enough to make `after` of `before`, and otherwise one replacement of what differs. */
export function changesBetween(before: string, after: string): Change[] {
  if (before === after) return [];
  const shortest = Math.min(before.length, after.length);
  let start = 0;
  while (start < shortest && before[start] === after[start]) start++;
  if (isInsideCharacter(before, start)) start--;
  let tail = 0;
  while (start + tail < shortest && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  if (isInsideCharacter(before, before.length - tail)) tail--;

  const end = before.length - tail;
  const text = after.slice(start, after.length - tail);
  return insertionsInto(before.slice(start, end), text, start) ?? [{ start, end, text }];
}

/** Where the text of each change lies once all are made. */
export function changedRanges(changes: readonly Change[]): Range[] {
  let shift = 0;
  return changes.map(({ start, end, text }) => {
    const range = { start: start + shift, end: start + shift + text.length };
    shift += text.length - (end - start);
    return range;
  });
}

/** Carries changes to `withPlainLines(saved)` over to `saved`, whose own line breaks and byte-order mark then stay. */
export function changesAsSaved(saved: string, changes: readonly Change[]): Change[] {
  let plainAt = 0;
  let savedAt = saved.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
  const moveTo = (offset: number): number => {
    for (; plainAt < offset; plainAt++) savedAt += saved.startsWith('\r\n', savedAt) ? 2 : 1;
    return savedAt;
  };
  const usualBreak = lineBreakOf(saved);
  return changes.map((change) => {
    const start = moveTo(change.start);
    // A line feed after a lone carriage return would join with it into one break.
    const lineBreak = saved[start - 1] === '\r' ? '\r\n' : usualBreak;
    return { start, end: moveTo(change.end), text: change.text.replaceAll('\n', lineBreak) };
  });
}

function insertionsInto(before: string, after: string, offset: number): Change[] | null {
  const insertions: Change[] = [];
  let at = offset;
  let from = 0;
  for (const character of before) {
    const found = after.indexOf(character, from);
    if (found < 0) return null;
    if (found > from) insertions.push(insertion(at, after.slice(from, found)));
    at += character.length;
    from = found + character.length;
  }
  return from < after.length ? [...insertions, insertion(at, after.slice(from))] : insertions;
}

function isInsideCharacter(text: string, at: number): boolean {
  return (text.codePointAt(at - 1) ?? 0) > 0xffff;
}
