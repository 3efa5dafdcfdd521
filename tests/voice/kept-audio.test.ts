import 'fake-indexeddb/auto';
import { readFileSync } from 'node:fs';
import { Store } from '../../src/search/store/store';
import { KeptAudio } from '../../src/voice/kept-audio';

const chunk = (byte: number) => new Blob([Uint8Array.of(byte)], { type: 'audio/webm' });
const name = () => expect.getState().currentTestName ?? '';

async function reopened() {
  const kept = new KeptAudio(name());
  await kept.settled();
  return kept;
}

async function leftovers() {
  const described = (await reopened()).claim().map(async ({ interview, fromSeconds, audio }) => {
    return [interview, fromSeconds, audio.type, [...new Uint8Array(await audio.arrayBuffer())]];
  });
  return Promise.all(described);
}

it('gives back what was not forgotten, in order, and not what is being recorded', async () => {
  const kept = new KeptAudio(name());
  const [lost, done] = [kept.start('A.md'), kept.start('B.md')];
  const bytes = Array.from({ length: 12 }, (_, byte) => byte);
  for (const byte of bytes) [lost, done].forEach((recording) => recording.add(chunk(byte)));
  lost.settle(2);
  done.forget();
  done.add(chunk(99));
  await kept.settled();
  expect([kept.leftovers.value, await leftovers()]).toEqual([[], [['A.md', 2, 'audio/webm', bytes]]]);
});

it('reads the stored format, and offers it until it is forgotten', async () => {
  const store = await Store.open(name(), () => {});
  const records = JSON.parse(readFileSync('tests/fixtures/kept-audio/v1.json', 'utf8'));
  for (const [key, value] of Object.entries({ ...records, newer: { version: 2 } })) {
    store.put(key, Array.isArray(value) ? Uint8Array.from(value).buffer : value);
  }
  await store.save();
  expect(await leftovers()).toEqual([['Interviews/Teams.md', 8.5, 'audio/mp4', [1, 2, 3]]]);
  const kept = await reopened();
  kept.claim()[0].kept.forget();
  await kept.settled();
  expect(await store.keys('')).toEqual(['newer']);
});
