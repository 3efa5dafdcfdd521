import { titleOf } from '../markdown/paths';
import { wordsOf } from '../text/words';
import type { LocalNotes, PublishedState } from './survey';

export interface PublicNote {
  readonly uri: string;
  readonly title: string;
}

/** What a link leads to. */
export interface Target {
  readonly published?: PublicNote;
  readonly exists: boolean;
  /** Everything that it is called, which a link's label must not give away while it is private. */
  readonly names: readonly string[];
}

export type FindTarget = (linkpath: string) => Target;

/** The notes that will be public, by path. Those that already are go by their public title, not a later one. */
export function publicNotes(
  notes: LocalNotes,
  { owners, stored }: PublishedState,
  added: readonly (PublicNote & { readonly path: string })[],
): Map<string, PublicNote> {
  const published = new Map<string, PublicNote>();
  for (const [uri, { path, text }] of owners) {
    const record = stored.get(uri)?.record;
    if (record && notes.mayBePublic(path, text)) published.set(path, { uri, title: record.title });
  }
  for (const { path, uri, title } of added) published.set(path, { uri, title });
  return published;
}

export function linkTargets(notes: LocalNotes, from: string, published: ReadonlyMap<string, PublicNote>): FindTarget {
  return (linkpath) => {
    const path = linkpath ? notes.resolve(linkpath, from) : from;
    if (path === null) return { exists: false, names: [linkpath] };
    return { published: published.get(path), exists: true, names: [linkpath, titleOf(path), ...notes.aliasesOf(path)] };
  };
}

/** The titles of notes that a text holds in plain words, as `wordsOf` gives them, joined by spaces. */
export type FindTitles = (text: string) => string[];

const MOST_TITLE_WORDS = 30;
const QUOTED = /[“"]([^“”"\n]+)[”"]/g;

/** A title of one word is too likely to be just a word, so it counts only in quotation marks. */
export function titleFinder(paths: readonly string[]): FindTitles {
  const keyOf = (words: readonly string[]): string => words.slice(0, MOST_TITLE_WORDS).join(' ');
  const titles = new Set(paths.map((path) => keyOf(wordsOf(titleOf(path)))));
  return (text) => {
    const keys = [...text.matchAll(QUOTED)].map(([, quoted = '']) => keyOf(wordsOf(quoted)));
    const words = wordsOf(text);
    for (let start = 0; start < words.length; start++) {
      const last = Math.min(words.length, start + MOST_TITLE_WORDS);
      for (let end = start + 2; end <= last; end++) keys.push(keyOf(words.slice(start, end)));
    }
    return keys.filter((key) => key && titles.has(key));
  };
}
