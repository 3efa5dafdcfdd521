import { NO_CLUSTER } from '../../../src/galaxy/layout/layout';
import type { KeptLayout } from '../../../src/galaxy/layout/layout-store';
import { Placer } from '../../../src/galaxy/layout/placer';
import { SearchRig, WordBagModel } from '../../support/search-rig';
import { clusterNameOf, noteAbout, sampleNotes, stagesOf } from '../sample-notes';

const rigs: SearchRig[] = [];
afterEach(() => Promise.all(rigs.splice(0).map((rig) => rig.search.close())));

async function vaultOf(notes = sampleNotes(10), model: WordBagModel | null = null) {
  const rig = new SearchRig(Object.fromEntries(notes.map(({ id, text }) => [id, text])), model);
  rigs.push(rig);
  await rig.search.whenCurrent();
  const changed = new Map(notes.map(({ id }) => [id, 0]));
  const layOut = jest.fn(async (graph) => stagesOf(graph).at(-1)!.layout);
  const graphs = jest.spyOn(rig.search, 'neighbourGraph');
  const placer = new Placer({ search: rig.search, layOut });
  const update = (kept?: KeptLayout) => placer.bringUpToDate(kept, changed);
  const write = (path: string, text: string | Uint8Array) => {
    rig.write(path, text);
    changed.set(path, Date.now() + 1);
  };
  return { update, layOut, graphs, changed, write };
}

function expectUnmoved(after: KeptLayout, before: KeptLayout) {
  expect(after.layout.positions.slice(0, before.layout.positions.length)).toEqual(before.layout.positions);
}

it('asks the index for nothing when every note has its place, even after edits and deletions', async () => {
  const { update, graphs, changed, write } = await vaultOf();
  const kept = await update();
  write('bread/bread 0.md', 'Rewritten.');
  changed.delete('bread/bread 1.md');
  expect(await update(kept)).toBe(kept);
  expect(graphs).toHaveBeenCalledTimes(1);
});

it('settles one new note without comparing the whole vault', async () => {
  const { update, graphs, write } = await vaultOf();
  const kept = await update();
  write('New.md', noteAbout('chess', 99).text);
  const next = await update(kept);
  expect(clusterNameOf(next.layout, 'New.md')).toMatch(/Chess/);
  expectUnmoved(next, kept);
  expect(graphs).toHaveBeenCalledTimes(1);
});

it('moves a blank note in from the rim once it is written', async () => {
  const { update, write } = await vaultOf();
  const kept = await update();
  write('Untitled.md', '');
  const blank = await update(kept);
  expect(blank.layout.clusterOf.at(-1)).toBe(NO_CLUSTER);
  write('Untitled.md', noteAbout('sailing', 99).text);
  const written = await update(blank);
  expect(clusterNameOf(written.layout, 'Untitled.md')).toMatch(/Sailing/);
  expectUnmoved(written, kept);
});

it('puts a note that cannot be read on the rim', async () => {
  const { update, write } = await vaultOf();
  const kept = await update();
  write('Latin.md', new Uint8Array([0x63, 0x61, 0x66, 0xe9]));
  const { layout } = await update(kept);
  expect([layout.ids.at(-1), layout.clusterOf.at(-1)]).toEqual(['Latin.md', NO_CLUSTER]);
});

it('settles a large import without moving the rest', async () => {
  const { update, layOut, write } = await vaultOf(sampleNotes(20));
  const kept = await update();
  for (let number = 100; number < 145; number++) write(`Import ${number}.md`, noteAbout('bread', number).text);
  const next = await update(kept);
  expect(next.layout.ids).toHaveLength(105);
  expectUnmoved(next, kept);
  expect(layOut).toHaveBeenCalledTimes(1);
});

it('lays out anew when most notes are new', async () => {
  const { update, write } = await vaultOf(sampleNotes(10).slice(0, 2));
  const kept = await update();
  for (const { id, text } of sampleNotes(10).slice(2)) write(id, text);
  expect(clusterNameOf((await update(kept)).layout, 'chess/chess 20.md')).toMatch(/Chess/);
});

it('lays out anew, once, when meaning takes over from keywords', async () => {
  const byKeywords = await (await vaultOf()).update();
  const { update } = await vaultOf(sampleNotes(10), new WordBagModel());
  const byMeaning = await update(byKeywords);
  expect([byKeywords.layout.byMeaning, byMeaning.layout.byMeaning]).toEqual([false, true]);
  expect(await update(byMeaning)).toBe(byMeaning);
});
