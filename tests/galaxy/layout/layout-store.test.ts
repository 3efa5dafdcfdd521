import 'fake-indexeddb/auto';
import { openDB } from 'idb';
import { randomUUID } from 'node:crypto';
import { LayoutStore, readRecord } from '../../../src/galaxy/layout/layout-store';
import sample from '../../fixtures/galaxy-layout/v1.json';
import { clusterNameOf, placeOf } from '../sample-notes';

const kept = readRecord(sample)!;
const [first, second] = sample.ids;

async function databaseWith(record?: unknown) {
  const name = randomUUID();
  const database = await openDB(name, 1, { upgrade: (fresh) => void fresh.createObjectStore('galaxy') });
  if (record !== undefined) await database.put('galaxy', record, 'layout');
  return { open: () => new LayoutStore(() => name), stored: () => database.get('galaxy', 'layout') };
}

it('opens a layout of version 1, and writes it back the same', async () => {
  const { layout } = (await (await databaseWith(sample)).open().read())!;
  expect(placeOf(layout, second)).toEqual(sample.positions.slice(3, 6));
  expect(clusterNameOf(layout, first)).toMatch(/^Bread/);

  const empty = await databaseWith();
  await empty.open().update(async () => kept);
  expect(await empty.stored()).toEqual(sample);
});

it.each([
  ['text', 'nonsense'],
  ['too few positions', { ...sample, positions: [1] }],
  ['a position that is no number', { ...sample, positions: sample.positions.map(() => NaN) }],
  ['an unknown cluster', { ...sample, clusters: [] }],
])('replaces a damaged layout: %s', async (_, record) => {
  const database = await databaseWith(record);
  const store = database.open();
  expect(await store.read()).toBeUndefined();
  await store.update(async () => kept);
  expect(await database.stored()).toEqual(sample);
});

it('leaves the layout of a newer version alone, and keeps its own in memory', async () => {
  const database = await databaseWith({ version: 2, stars: [] });
  const store = database.open();
  await store.update(async () => kept);
  expect(await store.read()).toEqual(kept);
  expect(await database.stored()).toEqual({ version: 2, stars: [] });
});

it('works without storage', async () => {
  const store = new LayoutStore(() => {
    throw new Error('Storage is switched off.');
  });
  await store.update(async () => kept);
  expect(await store.read()).toEqual(kept);
});

it('follows two notes that swap names', async () => {
  const database = await databaseWith(sample);
  const store = database.open();
  await Promise.all([store.rename(first, 'x.md'), store.rename(second, first), store.rename('x.md', second)]);
  const { layout } = (await database.open().read())!;
  expect(placeOf(layout, first)).toEqual(placeOf(kept.layout, second));
  expect(placeOf(layout, second)).toEqual(placeOf(kept.layout, first));
});

it('lets a note keep its place when it takes the name of a deleted one', async () => {
  const store = (await databaseWith(sample)).open();
  await store.rename(second, first);
  const { layout } = (await store.read())!;
  expect(layout.ids).toHaveLength(sample.ids.length - 1);
  expect(placeOf(layout, first)).toEqual(placeOf(kept.layout, second));
});

it('applies a rename that happens while the layout is being made', async () => {
  const store = (await databaseWith()).open();
  await store.update(async () => {
    await store.rename(first, 'Renamed.md');
    return kept;
  });
  expect(placeOf((await store.read())!.layout, 'Renamed.md')).toEqual(placeOf(kept.layout, first));
});
