import type { CliData, CliFlags, Plugin } from 'obsidian';
import type { LiveSearch } from '../../search/live-search';
import type { Query } from '../../search/search';
import { typedNotePath } from '../navigation';

const DEFAULT_LIMIT = 10;

const RELATED_FLAGS: CliFlags = {
  path: { value: '<note>', description: 'The note to find related notes for' },
  text: {
    value: '<text>',
    description: 'A text to find related notes for. With a path, it stands for that note’s own',
  },
  all: { description: 'Find related notes for every note' },
  limit: { value: '<count>', description: `The most notes to list for each (${DEFAULT_LIMIT} unless given)` },
};

export function registerSearchCli(plugin: Plugin, search: LiveSearch): void {
  const { id } = plugin.manifest;

  plugin.registerCliHandler(`${id}:related`, 'List related notes, as JSON lines', RELATED_FLAGS, async (params) => {
    const limit = limitOf(params);
    const single = singleQuery(plugin, params);
    await (single ? search.whenCurrent() : search.whenLearned());
    const lines: string[] = [];
    for (const query of single ? [single] : (await search.paths()).map((path) => ({ path }))) {
      const matches = await search.related({ ...query, limit });
      const related = matches.map(({ path, score, linked, confident }) => ({ path, score, linked, confident }));
      lines.push(JSON.stringify({ path: query.path ?? null, related }));
    }
    return lines.join('\n');
  });

  plugin.registerCliHandler(`${id}:status`, 'Count the notes in the search index, as JSON', null, async () => {
    await search.whenCurrent();
    const { notes, embedded, embeddedThisRun, failed, problem } = search.status.value;
    return JSON.stringify({ notes, embedded, embeddedThisRun, failed, problem });
  });
}

function limitOf({ limit }: CliData): number {
  if (limit === undefined) return DEFAULT_LIMIT;
  if (!/^0*[1-9]\d*$/.test(limit)) throw new Error(`The limit must be a whole number from 1 up, not “${limit}”.`);
  return Number(limit);
}

/** Undefined for `all`. */
function singleQuery({ app }: Plugin, { path, text, all }: CliData): Query | undefined {
  const isSingle = path !== undefined || text !== undefined;
  if (isSingle === (all !== undefined)) throw new Error('Give path=<note>, text=<text> or all.');
  if (path === undefined) return text === undefined ? undefined : { text };
  const note = typedNotePath(app, path);
  if (!note) throw new Error(`There is no note at “${path}”. Give its path from the top of the vault.`);
  return { path: note, text };
}
