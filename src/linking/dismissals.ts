import { pathAfterRename } from '../markdown/paths';
import type { Settings } from '../settings/settings';

type Pairs = Settings['dismissedPairs'];

/** The notes that are never suggested for `path`. A dismissal holds both ways. */
export function dismissedFor(pairs: Pairs, path: string | undefined): Set<string> {
  return new Set(pairs.flatMap(([a, b]) => (a === path ? [b] : b === path ? [a] : [])));
}

export function withoutPair(pairs: Pairs, one: string, other: string): Pairs {
  return pairs.filter((pair) => !(pair.includes(one) && pair.includes(other)));
}

/** The same array when the rename touches no pair. */
export function pairsAfterRename(pairs: Pairs, from: string, to: string): Pairs {
  const moved = (path: string): string => pathAfterRename(path, from, to);
  return pairs.flat().some((path) => moved(path) !== path) ? pairs.map(([a, b]) => [moved(a), moved(b)]) : pairs;
}
