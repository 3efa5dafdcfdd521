import { titleOf } from '../markdown/paths';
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
    const names = [linkpath, titleOf(path), notes.titleAt(path), ...notes.aliasesOf(path)];
    return { published: published.get(path), exists: true, names };
  };
}
