import { titleOf } from '../markdown/paths';
import { detectLanguage } from '../text/language';
import { likeness, stemsOf } from '../text/stems';

const TOPICS_OF_EACH_KIND = 2;
const LARGEST_STUB_BYTES = 300;
const SMALLEST_NOTE_BYTES = 80;
const LEAST_LINKS_TO_STUB = 2;
/** Dates and attachments make poor topics. */
const NO_TOPIC = /\d{4}\D?\d\d|\.(?!md$)[a-z\d]{2,6}$|^untitled|^readme$|[{<]/i;

type LinkCounts = Readonly<Record<string, Readonly<Record<string, number>>>>;

export interface VaultOutline {
  readonly notes: readonly {
    readonly path: string;
    readonly stat: { readonly mtime: number; readonly size: number };
  }[];
  readonly resolvedLinks: LinkCounts;
  readonly unresolvedLinks: LinkCounts;
  readonly isSuggestible: (path: string) => boolean;
}

export interface Topic {
  readonly title: string;
  readonly why: string;
  /** Absent for a note that was never written. */
  readonly path?: string;
}

/** Loose ends in the vault that are worth talking about, less the titles in `covered`. */
export function suggestTopics(vault: VaultOutline, covered: ReadonlySet<string>): Topic[] {
  const incoming = countLinks(vault.resolvedLinks, () => true);
  const linksTo = (path: string): number => incoming.get(path) ?? 0;
  const isTopic = (path: string): boolean => !NO_TOPIC.test(titleOf(path)) && !covered.has(titleOf(path));
  const isNoteTopic = ({ path }: { path: string }): boolean => isTopic(path) && vault.isSuggestible(path);

  const unlinked = vault.notes
    .filter(({ path, stat }) => stat.size >= SMALLEST_NOTE_BYTES && linksTo(path) === 0)
    .filter(({ path }) => Object.keys(vault.resolvedLinks[path] ?? {}).length === 0)
    .sort((a, b) => b.stat.mtime - a.stat.mtime);
  const stubs = vault.notes
    .filter(({ path, stat }) => stat.size <= LARGEST_STUB_BYTES && linksTo(path) >= LEAST_LINKS_TO_STUB)
    .sort((a, b) => linksTo(b.path) - linksTo(a.path));
  const unwritten = [...countLinks(vault.unresolvedLinks, vault.isSuggestible)].sort((a, b) => b[1] - a[1]);

  return [
    ...firstFew(unlinked, isNoteTopic).map(({ path }) => ({
      path,
      title: titleOf(path),
      why: 'Recent, with no links yet',
    })),
    ...firstFew(stubs, isNoteTopic).map(({ path }) => ({
      path,
      title: titleOf(path),
      why: `A stub that ${linksTo(path)} notes point to`,
    })),
    ...firstFew(unwritten, ([name]) => isTopic(name)).map(([name, count]) => ({
      title: titleOf(name),
      why: `Linked from ${count === 1 ? 'a note' : `${count} notes`}, never written`,
    })),
  ];
}

/** "Why estimates slip" and "Slipping estimates" are one topic. No topic is the same as none. */
export function isSameTopic(one: string, other: string): boolean {
  if (one.trim() === '' || one.toLowerCase() === other.toLowerCase()) return one.trim() !== '';
  const stems = (topic: string): Set<string> =>
    new Set([...stemsOf(topic, detectLanguage(`${one}\n${other}`) ?? 'en'), ...(topic.match(/\d+/g) ?? [])]);
  return likeness(stems(one), stems(other)) === 1;
}

function countLinks(links: LinkCounts, counts: (source: string) => boolean): Map<string, number> {
  const totals = new Map<string, number>();
  for (const [source, targets] of Object.entries(links)) {
    const names = Object.keys(targets);
    if (names.length === 0 || !counts(source)) continue;
    for (const name of names) totals.set(name, (totals.get(name) ?? 0) + 1);
  }
  return totals;
}

/** Stops early, since the test can be costly and the vault large. */
function firstFew<T>(items: readonly T[], isWanted: (item: T) => boolean): T[] {
  const found: T[] = [];
  for (const item of items) {
    if (isWanted(item) && found.push(item) === TOPICS_OF_EACH_KIND) break;
  }
  return found;
}
