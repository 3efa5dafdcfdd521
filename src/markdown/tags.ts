import { readList, readScalar, writtenProperties } from './frontmatter';
import { withPlainLines } from './lines';
import { parseLink } from './links';
import { indexedRegions, rewriteRegions } from './regions';

const NOT_IN_TAG = /[^\p{L}\p{M}\p{N}\p{Extended_Pictographic}_/-]+/gu;
const HASHED_WORD = /#([\p{L}\p{M}\p{N}\p{Extended_Pictographic}_/-]+)/gu;
const LONGEST_TAG = 100;

/** A tag that Obsidian accepts, without `#`, or null when the text gives none. Case is kept. */
export function validTag(text: string): string | null {
  const words = text.slice(0, LONGEST_TAG).normalize('NFC').replace(/['’]/g, '').replace(NOT_IN_TAG, '-');
  const levels = words.split('/').map((level) => level.split('-').filter(Boolean).join('-'));
  const tag = levels.filter(Boolean).join('/');
  return /[\p{L}\p{Extended_Pictographic}]/u.test(tag) ? tag : null;
}

/** The tags that Obsidian sees in a note's frontmatter, without `#`. It knows one key, and splits no text. */
export function frontmatterTags(text: string): string[] {
  const isList = /^\s*(?:#.*\s*)*[-[]/.test(writtenProperties(text).get('tags') ?? '');
  const items = isList ? readList(text, 'tags') : [readScalar(text, 'tags') ?? ''];
  const names = items.map((item) => item.replace(/^#/, '').normalize('NFC'));
  return [...new Set(names.filter((name) => /\D/.test(name) && name.search(NOT_IN_TAG) < 0))];
}

/** The tags that the writer of the frontmatter meant, in the forms that Obsidian has dropped too. */
export function intendedTags(text: string): string[] {
  const written = [...readList(text, 'tags'), ...readList(text, 'tag')].flatMap((item) => item.split(/[\s,]+/));
  return [...new Set(written.flatMap((tag) => validTag(tag) ?? []))];
}

/** The tags that Obsidian sees in a note's frontmatter and body, without `#`. */
export function tagsOf(text: string): string[] {
  const inline = indexedRegions(text).filter(({ kind }) => kind === 'tag');
  const names = inline.map(({ start, end }) => text.slice(start + 1, end).normalize('NFC'));
  return [...new Set([...frontmatterTags(text), ...names])];
}

/** All that is, or may be meant as, a tag of a note. Only closed code and addresses are sure to hold none. */
export function possibleTags(note: string): string[] {
  const text = withPlainLines(note).normalize('NFC');
  const unsure = rewriteRegions(text, (source, { kind, unclosed }) => {
    if (kind === 'link' || kind === 'embed') return source.startsWith('[[') ? ' ' : ` ${parseLink(source).label} `;
    const isFenced = kind === 'code-block' && !unclosed && source.includes('\n');
    return isFenced || kind === 'code' || kind === 'url' ? ' ' : source;
  });
  const names = [...unsure.matchAll(HASHED_WORD)].flatMap(([, name = '']) => [name, name.replace(/[_-]+$/, '')]);
  // A blank line above the properties hides them from Obsidian, but their tags are meant all the same.
  return [...intendedTags(text.trimStart()), ...names];
}

/** Whether `tag` is `parent` or nested under it. Case and a leading `#` do not count. */
export function isWithinTag(tag: string, parent: string): boolean {
  const folded = (name: string): string => `${name.replace(/^#/, '').normalize('NFC').toLowerCase()}/`;
  return folded(tag).startsWith(folded(parent));
}

/** Given each note's tags, all of them without `#`, the most used first. Of two spellings, the first seen stands. */
export function tagsByFrequency(notes: readonly (readonly string[])[]): string[] {
  const uses = new Map<string, { readonly tag: string; readonly notes: Set<unknown> }>();
  // Thousands of notes share a few spellings.
  const valid = new Map([...new Set(notes.flat())].map((written) => [written, validTag(written)]));
  for (const note of notes) {
    for (const written of note) {
      const tag = valid.get(written);
      if (!tag) continue;
      const use = uses.get(tag.toLowerCase()) ?? { tag, notes: new Set() };
      use.notes.add(note);
      uses.set(tag.toLowerCase(), use);
    }
  }
  return [...uses.values()].sort((a, b) => b.notes.size - a.notes.size).map(({ tag }) => tag);
}
