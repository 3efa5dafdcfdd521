import { applyChanges, type Change } from './changes';
import { readScalar, splitFrontmatter } from './frontmatter';
import { lineEnd, nextLine } from './lines';
import { withoutLinks } from './links';
import { type Range, regionsOf, rewriteRegions } from './regions';

/**
 * The property in which a Zettel records what its template wrote. So the note alone tells its idea from the frame round
 * it, after the template has changed or gone. A line that the user edits no longer has its mark, and is theirs.
 */
export const LAYOUT_KEY = 'zettel-layout';

/** What a template wrote in a note, as far as it still stands. */
export interface TemplateText {
  /** Whole lines, and the words on either side of the idea in its own lines. */
  readonly ranges: readonly Range[];
  /** The line that links are listed under, with those that are there. */
  readonly links?: LinkList;
}

export interface LinkList extends Range {
  /** Where the template's line ends. */
  readonly itemsStart: number;
  /** The marks of the quote or callout that it stands in. */
  readonly prefix: string;
}

const ABOVE_LINKS = '+';
const LINKS_PROPERTY = '=';
const MARK_LENGTH = 5;
const QUOTE_MARKS = /^(?:[ \t]*> ?)*/;
const LINK_ITEM = /^[ \t>]*[-*+][ \t]+\[(?!.\] )/;
/** These hide what follows them from a published record, so they are never taken out. */
const HIDES_TEXT = /\[!(?:quote|cite)|<\/?[a-z]/i;

/** The mark of a line or link that a template wrote. Null for one that must count as the note's own. */
export function markOf(written: string): string | null {
  const key = keysOf(written).find(Boolean);
  return key && !HIDES_TEXT.test(written) ? hashOf(key) : null;
}

export function markAboveLinks(mark: string): string {
  return mark + ABOVE_LINKS;
}

/** The mark of the words that a template put before the idea on its first line, or after it on its last. */
export function markBeside(written: string, side: 'before' | 'after'): string | null {
  const mark = /[\p{L}\p{N}]/u.test(written) ? markOf(written) : null;
  return mark && `${mark}${side === 'before' ? '/' : '-'}${written.length}`;
}

export function markOfLinksProperty(key: string): string {
  return LINKS_PROPERTY + encodeURIComponent(key);
}

/** The property that the note's template had `{{links}}` in. */
export function linksPropertyIn(text: string): string | undefined {
  const mark = marksIn(text).find((one) => one.startsWith(LINKS_PROPERTY));
  return mark && (new URLSearchParams(`key${mark}`).get('key') ?? undefined);
}

/** Whether the template put this link into the note's properties. */
export function isTemplateLink(text: string, link: string): boolean {
  return marksIn(text).includes(markOf(link) ?? '');
}

export function templateTextIn(text: string): TemplateText {
  const marks = marksIn(text);
  if (marks.length === 0) return { ranges: [] };
  const besides = marks.filter((mark) => /^\w+[/-]\d+$/.test(mark));
  const ranges: Range[] = [];
  let links: LinkList | undefined;
  let isInList = false;
  for (const line of wholeLines(text)) {
    const written = text.slice(line.start, line.end);
    const mark = takeMark(marks, written);
    if (mark) ranges.push(line);
    if (mark?.endsWith(ABOVE_LINKS)) {
      links = { ...line, itemsStart: line.end, prefix: quoteMarksOf(written) };
      isInList = true;
    } else if (links && isInList && !mark && LINK_ITEM.test(written)) {
      links = { ...links, end: line.end };
    } else if (/[^\s>]/.test(written)) {
      isInList = false;
      if (!mark) ranges.push(...takeBesides(besides, written, line));
    }
  }
  return { ranges, links };
}

/** A Zettel as it would read with no template: its idea, its quotes, and its links at the end under `heading`. */
export function withoutTemplate(text: string, heading = 'Related'): string {
  const { ranges, links } = templateTextIn(text);
  if (ranges.length === 0) return text;
  const cuts = ranges.map((range) => cutOf(text, range.start === links?.start ? links : range));
  const items = links
    ? text
        .slice(links.itemsStart, links.end)
        .replace(/^[ \t>]*> ?/gm, '')
        .trim()
    : '';
  const kept = applyChanges(text, cuts);
  return items ? `${kept.trimEnd()}\n\n## ${heading}\n${items}\n` : kept;
}

export function quoteMarksOf(line: string): string {
  return QUOTE_MARKS.exec(line)?.[0] ?? '';
}

/** The lines of a note's body. A block of code, a comment or a formula is one line, so that none is ever cut in two. */
export function wholeLines(text: string): Range[] {
  const regions = regionsOf(text);
  const lines: Range[] = [];
  let next = 0;
  for (let start = splitFrontmatter(text).bodyStart; start < text.length;) {
    let end = lineEnd(text, start);
    for (let region = regions[next]; region && region.start < end; region = regions[++next]) {
      if (region.end > end) end = lineEnd(text, region.end);
    }
    lines.push({ start, end });
    start = nextLine(text, end);
  }
  return lines;
}

/** A heading or a rule leaves a blank line, since it parted two blocks. */
function cutOf(text: string, { start, end }: Range): Change {
  const isWhole = end === lineEnd(text, end) && (start === 0 || text[start - 1] === '\n');
  const partsBlocks = /^(?:#{1,6} |[-*_]{3})/.test(text.slice(start, end));
  return { start, end: isWhole && !partsBlocks ? nextLine(text, end) : end, text: '' };
}

function marksIn(text: string): string[] {
  return readScalar(text, LAYOUT_KEY)?.split(/\s+/) ?? [];
}

/** Each mark stands for one line, so an idea that repeats its title is not lost with it. */
function takeMark(marks: string[], written: string): string | undefined {
  if (HIDES_TEXT.test(written)) return undefined;
  const hashes = keysOf(written).filter(Boolean).map(hashOf);
  const at = marks.findIndex((mark) => hashes.includes(mark.replace(ABOVE_LINKS, '')));
  return at < 0 ? undefined : marks.splice(at, 1)[0];
}

function takeBesides(marks: string[], written: string, { start, end }: Range): Range[] {
  return [...marks].flatMap((mark) => {
    const length = Number(mark.slice(MARK_LENGTH + 1));
    const isBefore = mark[MARK_LENGTH] === '/';
    const words = isBefore ? written.slice(0, length) : written.slice(-length);
    if (length >= written.length || markBeside(words, isBefore ? 'before' : 'after') !== mark) return [];
    marks.splice(marks.indexOf(mark), 1);
    return isBefore ? { start: start + quoteMarksOf(words).length, end: start + length } : { start: end - length, end };
  });
}

/** A line keeps its mark when a link in it is renamed or made, or a linter changes its spacing, case or emphasis. */
function keysOf(written: string): string[] {
  const unlinked = rewriteRegions(written, (source, { kind }) => (/^(?:link|embed|tag)$/.test(kind) ? '' : source));
  const keys = [unlinked, withoutLinks(written)].map((form) => form.replace(/[^\p{L}\p{N}%<`$~]/gu, '').toLowerCase());
  return [keys[0] ?? '', keys[1] || written.replace(/[\s>]/g, '')];
}

/** FNV-1a. */
function hashOf(key: string): string {
  let hash = 0x811c9dc5;
  for (const character of key.normalize('NFC')) hash = Math.imul(hash ^ (character.codePointAt(0) ?? 0), 0x01000193);
  return ((hash >>> 0) % 36 ** MARK_LENGTH).toString(36).padStart(MARK_LENGTH, '0');
}
