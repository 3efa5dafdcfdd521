import { type CachedMetadata, debounce, type TFile } from 'obsidian';
import type { GalaxyLink } from '../../galaxy/chart';
import type { GalaxyNotes } from '../../galaxy/galaxy';
import type { Heading } from '../../galaxy/layout/cluster-names';
import type { NoteTimes } from '../../galaxy/layout/placer';
import { isRelatedHeading, type NoteHabits, relationNamed } from '../../markdown/note-words';
import { parseRelated } from '../../markdown/related';
import { LAYOUT_KEY } from '../../markdown/template-text';
import { pacer } from '../../state/scheduling';
import { cachedTags } from '../../vault/vault-tags';
import { attempt } from '../controls';
import { openNote } from '../navigation';
import type { Services } from '../services';

const MOST_FOUND = 30;

export async function notesToPlace({ app, exclusions }: Services): Promise<NoteTimes> {
  const pause = pacer();
  const notes = new Map<string, number>();
  for (const { path, stat } of app.vault.getMarkdownFiles()) {
    if (exclusions.isSuggestible(path)) notes.set(path, stat.mtime);
    await pause();
  }
  return notes;
}

export function galaxyNotes({ app, notes, search }: Services): GalaxyNotes {
  return {
    titleOf: (path) => notes.titleAt(path),
    excerptOf: (path) => search.excerpt(path),
    findRelated: async (text) => (await search.related({ text, limit: MOST_FOUND })).map(({ path }) => path),
    open: (path, event) => attempt(() => openNote(app, path, event)),
  };
}

export function headingOf({ app, notes }: Services, path: string): Heading {
  const tags = cachedTags(app, path).map((tag) => tag.replace(/^.*[#/]/, ''));
  const topics = [...tags, ...path.split('/').slice(-2, -1)].map((topic) => topic.replace(/[-_]/g, ' '));
  return { title: notes.titleAt(path), topics };
}

const QUIET_MS = 600;

/** Calls back a moment after notes, links, exclusions or the index change. A hidden element's call waits till it shows. */
export function watchVault(services: Services, element: HTMLElement, onChange: () => void, closed: AbortSignal): void {
  const { app, exclusions, search } = services;
  let missed = false;
  const notify = debounce(() => {
    missed = element.offsetWidth === 0;
    if (!missed) onChange();
  }, QUIET_MS);
  const onShown = (): unknown => missed && notify();
  const subscriptions = [
    exclusions.revision.subscribe(() => notify()),
    search.status.subscribe((now, before) => now.phase === 'current' && before.phase !== 'current' && notify()),
  ];
  const events = [
    [app.metadataCache, app.metadataCache.on('resolved', notify)],
    [app.vault, app.vault.on('delete', () => notify())],
    [app.vault, app.vault.on('rename', () => notify())],
    [app.workspace, app.workspace.on('active-leaf-change', onShown)],
    [app.workspace, app.workspace.on('resize', onShown)],
  ] as const;
  closed.addEventListener('abort', () => {
    notify.cancel();
    for (const unsubscribe of subscriptions) unsubscribe();
    for (const [source, event] of events) source.offref(event);
  });
}

type LinkServices = Pick<Services, 'app' | 'notes'>;

/** The link targets that each note says it contradicts, as of one version of the file. */
const contradicted = new WeakMap<TFile, { readonly version: string; readonly linkpaths: readonly string[] }>();

export function vaultLinks({ app }: LinkServices): GalaxyLink[] {
  const links: GalaxyLink[] = [];
  for (const [from, targets] of Object.entries(app.metadataCache.resolvedLinks)) {
    for (const to of Object.keys(targets)) links.push({ from, to });
  }
  return links;
}

/** Obsidian's cache does not hold a link's relation, so this reads the notes that may state one. */
export async function vaultContradictions(services: LinkServices, closed: AbortSignal): Promise<GalaxyLink[]> {
  const { app, notes } = services;
  const pause = pacer();
  const links: GalaxyLink[] = [];
  for (const file of app.vault.getMarkdownFiles()) {
    if (!mayHaveRelations(app.metadataCache.getFileCache(file), notes.habits)) continue;
    for (const linkpath of await contradictedBy(services, file)) {
      const to = notes.resolve(linkpath, file.path);
      if (to !== null) links.push({ from: file.path, to, kind: 'contradiction' });
    }
    await pause();
    if (closed.aborted) break;
  }
  return links;
}

function mayHaveRelations(cache: CachedMetadata | null, habits?: NoteHabits): boolean {
  const isTelling = (key: string): boolean => key === LAYOUT_KEY || relationNamed(key, habits) === 'contradicts';
  const headings = cache?.headings ?? [];
  return (
    headings.some(({ heading }) => isRelatedHeading(heading, habits)) ||
    Object.keys(cache?.frontmatter ?? {}).some(isTelling)
  );
}

export function sameLinks(a: readonly GalaxyLink[], b: readonly GalaxyLink[]): boolean {
  return (
    a.length === b.length &&
    a.every(({ from, to, kind }, at) => from === b[at]?.from && to === b[at].to && kind === b[at].kind)
  );
}

async function contradictedBy({ app, notes }: LinkServices, file: TFile): Promise<readonly string[]> {
  const version = `${file.stat.mtime} ${file.stat.size}`;
  const known = contradicted.get(file);
  if (known?.version === version) return known.linkpaths;
  // A note may be deleted between the listing and its turn.
  const text = await app.vault.cachedRead(file).catch(() => '');
  const entries = parseRelated(text, notes.habits);
  const linkpaths = entries.filter(({ relation }) => relation === 'contradicts').map(({ linkpath }) => linkpath);
  contradicted.set(file, { version, linkpaths });
  return linkpaths;
}
