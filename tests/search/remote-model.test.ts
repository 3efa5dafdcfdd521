import type { Embedder } from '../../src/models/embedder';
import { remoteModel } from '../../src/search/indexing/sources';

const embedder: Embedder = { id: 'made-up', batchSize: 1, embed: () => Promise.resolve([]) };

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

test.each([
  ['at once with the settings that the plugin starts with', false, 0],
  ['only after a pause when a setting has just been typed', true, 1500],
])('a service is ready %s', async (_, justChanged, wait) => {
  const begun = Date.now();
  const ready = remoteModel(embedder, justChanged)
    .prepare(new AbortController().signal, () => undefined)
    .then(() => Date.now() - begun);
  await jest.runAllTimersAsync();
  expect(await ready).toBe(wait);
});
