import { titleOf } from '../markdown/paths';
import type { Plan, Removal, Skipped } from './plan';
import { keyIn } from './record';
import { relinks } from './relinks';
import { type PublishedState, type Publisher, survey } from './survey';

export interface Chosen {
  readonly paths?: readonly string[];
  readonly uris?: readonly string[];
  /** Addresses that count only if no note in the vault owns them. */
  readonly orphans?: readonly string[];
}

export const UNREADABLE_TITLE = 'Unreadable record';

export async function planUnpublishing(publisher: Publisher, chosen: Chosen): Promise<Plan> {
  const { paths = [], uris = [], orphans = [] } = chosen;
  const state = await survey(publisher, paths);
  const { stored, owners, tied } = state;
  const skipped: Skipped[] = [];
  const removals = [...uris, ...orphans.filter((uri) => !owners.has(uri))]
    .filter((uri) => stored.has(uri))
    .map((uri): Removal => ({ uri, title: titleIn(state, uri), path: owners.get(uri)?.path }));

  for (const { path, uri } of paths.flatMap((note) => tied.get(note) ?? [])) {
    const title = titleOf(path);
    if (!keyIn(publisher.account.identity.did, uri)) {
      skipped.push({ title, reason: 'It was published from another account. Sign in to that one to unpublish it.' });
    } else if (stored.has(uri) && owners.get(uri)?.path !== path) {
      skipped.push({ title, reason: `It is a copy of “${titleIn(state, uri)}”, and is not published itself.` });
    } else {
      removals.push({ uri, path, title: stored.get(uri)?.record?.title ?? title });
    }
  }

  const others = relinks(publisher, state, { removed: new Set(removals.map(({ uri }) => uri)) });
  const titles = new Map([...stored.keys()].map((uri) => [uri, titleIn(state, uri)]));
  return { publications: [], removals, relinks: others.writes, skipped: [...skipped, ...others.skipped], titles };
}

function titleIn({ stored }: PublishedState, uri: string): string {
  return stored.get(uri)?.record?.title ?? UNREADABLE_TITLE;
}
