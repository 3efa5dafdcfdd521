import { isRelatedHeading, type NoteHabits } from '../markdown/note-words';
import type { Piece } from './rich-text';

export type PublicLine = readonly Piece[];

export const HEADING = /^#{1,6} /;
export const LIST_MARK = /^[ \t>]*(?:[-*+]|\d{1,9}[.)])[ \t]/;

/** Infinity for a line that is no heading. */
export function headingLevel(text: string): number {
  return HEADING.test(text) ? text.indexOf(' ') : Infinity;
}

export function headsLinks(text: string, habits?: NoteHabits): boolean {
  return HEADING.test(text) && isRelatedHeading(text.replaceAll('#', ' ').trim(), habits);
}

export function textOf(line: PublicLine): string {
  return line.map(({ text }) => text).join('');
}

export function splitLines(pieces: readonly Piece[]): PublicLine[] {
  const lines: Piece[][] = [[]];
  for (const piece of pieces) {
    piece.text.split('\n').forEach((text, position) => {
      if (position > 0) lines.push([]);
      if (text || piece.toPrivateNote) lines.at(-1)?.push({ ...piece, text });
    });
  }
  return lines;
}

/** Leaves out the chosen lines, and what continues them: wrapped text, and items nested under them. */
export function withoutItems(lines: readonly PublicLine[], isChosen: (line: PublicLine) => boolean): PublicLine[] {
  let removedIndent: number | null = null;
  let wraps = false;
  return lines.filter((line) => {
    const text = textOf(line);
    const indent = text.replaceAll('\t', '    ').search(/[^\s>]/);
    if (indent < 0) {
      wraps = false;
      return true;
    }
    const startsBlock = LIST_MARK.test(text) || HEADING.test(text);
    const continues = removedIndent !== null && (indent > removedIndent || (wraps && !startsBlock));
    if (!continues) removedIndent = isChosen(line) ? indent : null;
    wraps = removedIndent !== null;
    return removedIndent === null;
  });
}

/** Joins lines, without the blank runs and the empty Related heading that removals leave behind. */
export function joinLines(lines: readonly PublicLine[], habits?: NoteHabits): Piece[] {
  const reversed: PublicLine[] = [];
  let following: string | null = null;
  let blankFollows = true;
  for (const line of [...lines].reverse()) {
    const text = textOf(line).trim();
    if (!text && blankFollows) continue;
    if (headsLinks(text, habits) && (following === null || headingLevel(following) <= headingLevel(text))) continue;
    reversed.push(text ? line : []);
    blankFollows = !text;
    following = text || following;
  }
  if (blankFollows) reversed.pop();
  return reversed.reverse().flatMap((line, position) => (position > 0 ? [{ text: '\n' }, ...line] : line));
}
