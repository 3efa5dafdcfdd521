import MiniSearch from 'minisearch';
import { wordsOf } from '../../../src/text/words';
import type { Note } from '../vault';

/** Milliseconds from notes in memory to a first result. Words are split as the plugin splits them. */
export function measure(notes: readonly Note[], query: string): number {
  const start = performance.now();
  const index = new MiniSearch<Note>({
    fields: ['path', 'text'],
    idField: 'path',
    tokenize: wordsOf,
    processTerm: (word) => word,
  });
  index.addAll(notes);
  if (index.search(query).length === 0) throw new Error('MiniSearch found nothing.');
  return performance.now() - start;
}
