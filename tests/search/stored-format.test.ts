import { openDB } from 'idb';
import { readFileSync } from 'node:fs';
import { ANALYSIS_VERSION } from '../../src/search/ranking/analyse-note';
import { NOTES, SearchRig, WordBagModel } from '../support/search-rig';

const ARRAYS = { Uint8Array, Uint32Array, Float64Array };

/** JSON has no typed arrays, so the fixture gives each as its type and its bytes. */
function revive(_key: string, value: { type?: keyof typeof ARRAYS; base64: string } | null) {
  return value?.type ? new ARRAYS[value.type](Uint8Array.from(Buffer.from(value.base64, 'base64')).buffer) : value;
}

it.each([1, 2])('opens an index that version %i wrote, and embeds nothing again', async (version) => {
  const name = `v${version}`;
  const files = JSON.parse(readFileSync(`tests/fixtures/index/${name}.json`, 'utf8'), revive);
  const database = await openDB(name, version, { upgrade: (created) => created.createObjectStore('files') });
  for (const [key, value] of Object.entries(files)) await database.put('files', value, key);
  database.close();

  const rig = new SearchRig(NOTES, new WordBagModel('bag', 64), name);
  await rig.search.whenCurrent();
  const [match] = await rig.search.related({ text: 'Which database finds the nearest vectors to a query?' });
  rig.search.close();

  expect(rig.search.status.value).toMatchObject({ notes: 3, embedded: 3, embeddedThisRun: 0 });
  expect(match).toMatchObject({ path: 'Vector databases.md', passage: NOTES['Vector databases.md'] });
  expect(match.evidence.similarity).toBeGreaterThan(0.3);
  // A release that analyses notes differently reads them again.
  const { analysis } = files[Object.keys(files).find((key) => key.startsWith('notes/'))!];
  expect(rig.reads).toHaveLength(analysis === ANALYSIS_VERSION ? 0 : 3);
  expect(rig.notices).toEqual([]);
});
