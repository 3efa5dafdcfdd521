import { splitFrontmatter } from './frontmatter';
import { lineEnd, lineStart, nextLine } from './lines';
import { linksIn } from './links';
import type { NoteHabits } from './note-words';
import { titleOf } from './paths';
import type { Range } from './regions';

/** How the vault writes and reads links. */
export interface LinkStyle {
  /** A link to an existing note, as the user's settings would have it. */
  linkTo(target: string, from: string, options?: { subpath?: string; alias?: string }): string;
  /** The path that a link's target means, if that note exists. */
  resolve(linkpath: string, from: string): string | null;
  readonly habits?: NoteHabits;
}

/** Obsidian reads these characters as part of a link's own marks. */
export function isLinkable(path: string): boolean {
  return !/[#^|[\]]/.test(titleOf(path));
}

/** A title as the label of a link in either style. It can neither end the link nor open anything inside it. */
export function linkLabelOf(title: string): string {
  return title
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replaceAll('[', '(')
    .replaceAll(']', ')')
    .replaceAll('|', '-')
    .replace(/[\\`]|<(?=[a-z/!?%])/gi, '')
    .replace(/([%$])\1+/g, '$1')
    .trim();
}

/** The notes that a text links or embeds, in its body or its properties. */
export function linkedPaths(text: string, path: string, style: LinkStyle): Set<string> {
  const properties = (splitFrontmatter(text).yaml ?? '').replace(/^[ \t]+/gm, '');
  const links = [...linksIn(properties), ...linksIn(text)].filter(({ external, linkpath }) => !external && linkpath);
  return new Set(links.flatMap(({ linkpath }) => style.resolve(linkpath, path) ?? []));
}

/** Where a link is to stand, and the words that it must show there, if any. */
export interface LinkPlace {
  readonly from: string;
  readonly words?: string;
  readonly inTable: boolean;
}

/** A link that leaves the words as they were written, and a table's columns as they are. */
export function linkFor(target: string, { from, words, inTable }: LinkPlace, style: LinkStyle): string {
  const bare = style.linkTo(target, from);
  let link = bare;
  // Obsidian drops an alias that differs from the name only by case, so a wikilink gets its alias here.
  if (words && bare.startsWith('[[')) link = `${bare.slice(0, -2).split('|', 1).join('')}|${words}]]`;
  else if (words) link = style.linkTo(target, from, { alias: words });
  if (bare === `[[${words}]]`) link = bare;
  return inTable ? link.replace(/\\?\|/g, '\\|') : link;
}

const TABLE_RULE = /^(?=[^\n]*\|)(?=[^\n]*-)[-|: \t>]+\r?$/m;
const HTML_BLOCK = /^\uFEFF?[ \t>]*(?:[-*+] )?(?:<\/?[a-z][a-z\d-]*(?=[\s/>]).*(?:\r?\n[ \t]*\S.*)*|<!--.*)/gim;

/** From each line that opens with an HTML tag to the end of its paragraph. Markdown is not read there. */
export function htmlBlocks(text: string): Range[] {
  return [...text.matchAll(HTML_BLOCK)].map(({ 0: block, index }) => ({ start: index, end: index + block.length }));
}

/** The run of lines round `at` that no blank line parts. */
function paragraphAt(text: string, at: number): Range {
  const isBlank = (line: number): boolean => text.slice(line, lineEnd(text, line)).trim() === '';
  let start = lineStart(text, at);
  while (start > 0 && !isBlank(lineStart(text, start - 1))) start = lineStart(text, start - 1);
  let end = nextLine(text, at);
  while (end < text.length && !isBlank(end)) end = nextLine(text, end);
  return { start, end };
}

export function isInTable(text: string, at: number): boolean {
  const { start, end } = paragraphAt(text, at);
  return TABLE_RULE.test(text.slice(start, end));
}
