import type { CachedMetadata, FrontmatterLinkCache, Loc, Pos } from 'obsidian';
import { parse } from 'yaml';

// The host reads notes with code of its own, so that a fault in the plugin's reader cannot hide itself.
const FRONTMATTER = /^---\r?\n((?:[^\n]*\n)*?)---(?:\r?\n|$)/;
const CODE = /^[ \t>]*(`{3,}|~{3,})[^`\n]*\n[^]*?(?:^[ \t>]*\1[`~]*\s*$|$(?![^]))|(`+)[^`\n]+\2|\$\$[^]*?\$\$/gm;
/** The app does index what is in a `%%` comment. */
const HTML_COMMENT = /<!--[^]*?-->/g;
const LINK =
  /\\.|(!?)(?:\[\[([^[\]\n]+)\]\]|\[([^[\]\n]*)\]\((<[^<>\n]+>|(?:[^()\s]|\([^()\s]*\))+)(?: "[^"\n]*")?\))/g;
const HEADING = /^(#{1,6})[ \t]+(\S.*)$/gm;
const TAG = /(^|\s|\\[[\]*_])(#(?!\d+(?![\p{L}\p{N}_/-]))[\p{L}\p{M}\p{N}\p{Extended_Pictographic}_/-]+)/gu;
/** An id counts only at the end of a block. */
const BLOCK_ID = /(?:^|\s)\^([a-z\d-]+)[ \t]*(?=\r?\n(?:[ \t]*\r?$|[ \t]*(?:[-*+]|\d+[.)]|#+) )|$(?![^]))/gim;
const OPENS_BLOCK = /^[ \t]*(?:[-*+]|\d+[.)]|#+) /;
const URL_SCHEME = /^[a-z][\w+.-]*:/i;

export interface FoundLink {
  readonly link: string;
  readonly displayText: string;
  readonly original: string;
  readonly offset: number;
}

export function frontmatterOf(text: string): { yaml: string; length: number } {
  const [whole = '', yaml = ''] = FRONTMATTER.exec(text) ?? [];
  return { yaml, length: whole.length };
}

/** The note with its frontmatter, code and comments blanked, at the same offsets. */
function visibleText(text: string): string {
  const { length } = frontmatterOf(text);
  const body = text.slice(length).replace(CODE, blank).replace(HTML_COMMENT, blank);
  return ' '.repeat(Math.max(0, length - 1)) + (length ? '\n' : '') + body;
}

function blank(code: string): string {
  return '\0'.repeat(code.length);
}

function linksIn(text: string): FoundLink[] {
  return [...text.matchAll(LINK)].flatMap(({ 0: original, 2: wiki, 3: label = '', 4: address = '', index }) => {
    if (original.startsWith('\\')) return [];
    const [, named = wiki, alias] = /^([^|]+?)\\?\|(.*)$/.exec(wiki ?? '') ?? [];
    const target = named ?? decoded(address.replace(/^<|>$/g, ''));
    if (!wiki && URL_SCHEME.test(target)) return [];
    const displayText = wiki ? (alias ?? target.split('#').filter(Boolean).join(' > ')) : label;
    return { link: target.trim(), displayText, original, offset: index };
  });
}

/** Where the paragraph or list item begins that has its id at `at`. An id on a line of its own marks the block above. */
function blockStart(text: string, at: number): number {
  const above = text.slice(0, at).trimEnd();
  let start = above.length;
  for (const line of above.split('\n').reverse()) {
    if (!line.trim() || (line.startsWith('#') && start < above.length && OPENS_BLOCK.test(line))) break;
    start -= line.length + 1;
    if (OPENS_BLOCK.test(line)) break;
  }
  return start + 1;
}

export function decoded(address: string): string {
  try {
    return decodeURI(address);
  } catch {
    return address;
  }
}

function propertiesOf(text: string): Record<string, unknown> | undefined {
  try {
    const value: unknown = parse(frontmatterOf(text).yaml, { logLevel: 'error' });
    return value && typeof value === 'object' && !Array.isArray(value) ? { ...value } : undefined;
  } catch {
    return undefined;
  }
}

/** A property is a link only when its whole value is one. */
function propertyLinks(value: unknown, key = ''): FrontmatterLinkCache[] {
  if (typeof value === 'string') {
    return linksIn(value).flatMap(({ link, original, displayText }) =>
      original === value ? { key, link, original, displayText } : [],
    );
  }
  const entries = value && typeof value === 'object' ? Object.entries(value) : [];
  return entries.flatMap(([name, item]) => propertyLinks(item, key ? `${key}.${name}` : name));
}

/** What a note links to. This is much faster than `parseNote`, which a large vault needs at the start. */
export function linkTargets(text: string): string[] {
  const inProperties = /\[\[|\]\(/.test(frontmatterOf(text).yaml) ? propertyLinks(propertiesOf(text)) : [];
  return [...inProperties, ...linksIn(visibleText(text))].map(({ link }) => link);
}

function positionsIn(text: string): (offset: number, length: number) => Pos {
  const starts = [0, ...[...text.matchAll(/\n/g)].map(({ index }) => index + 1)];
  function locate(offset: number): Loc {
    let line = 0;
    for (let step = 2 ** Math.floor(Math.log2(starts.length)); step >= 1; step /= 2) {
      if ((starts[line + step] ?? Infinity) <= offset) line += step;
    }
    return { line, col: offset - (starts[line] ?? 0), offset };
  }
  return (offset, length) => ({ start: locate(offset), end: locate(offset + length) });
}

export function parseNote(text: string): CachedMetadata {
  const visible = visibleText(text);
  const at = positionsIn(text);
  const references = linksIn(visible).map(({ offset, ...link }) => ({
    ...link,
    position: at(offset, link.original.length),
  }));
  const blocks = [...visible.matchAll(BLOCK_ID)].map(({ 0: mark, 1: id = '', index }) => {
    const start = blockStart(visible, index);
    return [id.toLowerCase(), { id, position: at(start, index + mark.length - start) }];
  });
  const frontmatter = propertiesOf(text);
  const cache: CachedMetadata = {
    frontmatter,
    frontmatterPosition: frontmatter && at(0, text.slice(0, frontmatterOf(text).length).trimEnd().length),
    frontmatterLinks: propertyLinks(frontmatter),
    links: references.filter(({ original }) => !original.startsWith('!')),
    embeds: references.filter(({ original }) => original.startsWith('!')),
    tags: [...visible.matchAll(TAG)].map(({ 1: before = '', 2: tag = '', index }) => ({
      tag,
      position: at(index + before.length, tag.length),
    })),
    blocks: blocks.length > 0 ? Object.fromEntries(blocks) : undefined,
    headings: [...visible.matchAll(HEADING)].map(({ 0: line, 1: marks = '', index }) => ({
      heading: text.slice(index + marks.length, index + line.length).trim(),
      level: marks.length,
      position: at(index, line.length),
    })),
  };
  // The app leaves out what a note has none of, but for the links among properties that it does have.
  const isKept = ([key, value]: [string, unknown]): unknown =>
    key === 'frontmatterLinks' ? frontmatter : Array.isArray(value) ? value.length : value;
  return Object.fromEntries(Object.entries(cache).filter(isKept));
}

/** Only the key `tags` counts, and a text is one tag or none. */
export function parseFrontMatterTags(frontmatter: Record<string, unknown> | null | undefined): string[] | null {
  const value = Object.entries(frontmatter ?? {}).find(([key]) => key.toLowerCase() === 'tags')?.[1];
  if (!value) return null;
  const names = [value].flat().filter((name): name is string => typeof name === 'string' && /^\S+$/.test(name));
  return names.map((name) => (name.startsWith('#') ? name : `#${name}`));
}

export function getAllTags({ frontmatter, tags = [] }: CachedMetadata): string[] {
  return [...(parseFrontMatterTags(frontmatter) ?? []), ...tags.map(({ tag }) => tag)];
}
