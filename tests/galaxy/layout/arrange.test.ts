import fc from 'fast-check';
import { clusterNames } from '../../../src/galaxy/layout/cluster-names';
import { distanceBetween, NO_CLUSTER } from '../../../src/galaxy/layout/layout';
import { settle } from '../../../src/galaxy/layout/settle';
import { plainKeywordGraph } from '../../../src/search/ranking/keyword-graph';
import { clusterNameOf, layoutOf, placeOf, sampleNotes, stagesOf } from '../sample-notes';

const notes = sampleNotes(10);
let layout;
beforeAll(async () => (layout = await layoutOf(notes)));
const topicOf = (id: string) => id.split('/')[0];
const mean = (values: number[]) => values.reduce((sum, value) => sum + value) / values.length;

describe('a fresh layout', () => {
  it('puts notes on one topic less than half as far apart as others', () => {
    const distances = (same: boolean) =>
      layout.ids.flatMap((a) =>
        layout.ids
          .filter((b) => a < b && (topicOf(a) === topicOf(b)) === same)
          .map((b) => distanceBetween(placeOf(layout, a), placeOf(layout, b))),
      );
    expect(mean(distances(true)) / mean(distances(false))).toBeLessThan(0.5);
  });

  it('makes a cluster of each topic, with its name and a colour of its own', () => {
    for (const { id } of notes) expect(clusterNameOf(layout, id)?.toLowerCase()).toContain(topicOf(id));
    expect(new Set(layout.clusters.map(({ hue }) => hue)).size).toBe(3);
  });

  it('is the same every time', async () => {
    expect(await layoutOf(notes)).toEqual(layout);
  });

  it('is reported in stages, of which only the last is finished', async () => {
    const progress = stagesOf(await plainKeywordGraph(notes, 15)).map((stage) => stage.progress);
    expect(progress.length).toBeGreaterThan(10);
    expect(progress).toEqual([...progress].sort((a, b) => a - b));
    expect(progress.indexOf(1)).toBe(progress.length - 1);
  });

  it('leaves a note that is like no other outside the clusters', async () => {
    const withStray = await layoutOf([...notes, { id: 'stray', title: 'Zebra', text: '' }]);
    expect(withStray.clusterOf[withStray.ids.indexOf('stray')]).toBe(NO_CLUSTER);
  });

  it('gives every note a place of its own, be they none, empty or copies', async () => {
    const text = fc.constantFrom('', 'flour yeast', 'flour yeast', 'mast keel', 'yeast keel', '卡片 笔记');
    await fc.assert(
      fc.asyncProperty(fc.array(text, { maxLength: 9 }), async (texts) => {
        const small = await layoutOf(texts.map((text, at) => ({ id: `n${at}`, title: '', text })));
        expect([...small.ids].sort()).toEqual(texts.map((_, at) => `n${at}`));
        expect(small.positions.every((coordinate) => Math.abs(coordinate) < 3)).toBe(true);
        expect(new Set(small.ids.map((id) => String(placeOf(small, id)))).size).toBe(texts.length);
      }),
      { seed: 1, numRuns: 25 },
    );
  });
});

describe('a new note', () => {
  it('settles in the cluster of most of its neighbours, and moves no other note', () => {
    const neighbours = [notes[0].id, notes[25].id, notes[1].id, 'unknown'];
    const settled = settle(layout, [{ id: 'new', neighbours }]);
    const distanceTo = (id: string) => distanceBetween(placeOf(settled, 'new'), placeOf(settled, id));
    expect(settled.positions.slice(0, layout.positions.length)).toEqual(layout.positions);
    expect(clusterNameOf(settled, 'new')).toBe(clusterNameOf(layout, notes[0].id));
    expect(distanceTo(notes[0].id)).toBeLessThan(distanceTo(notes[25].id) / 2);
  });

  it('is never put on top of its only neighbour', () => {
    const settled = settle(layout, [{ id: 'new', neighbours: [notes[0].id] }]);
    expect(distanceBetween(placeOf(settled, 'new'), placeOf(settled, notes[0].id))).toBeGreaterThan(0.05);
  });
});

describe('cluster names', () => {
  const namesOf = (...clusters: string[][]) =>
    clusterNames(
      clusters.flat().map((title) => ({ title, topics: ['notes'], keywords: [] })),
      Int32Array.from(clusters.flatMap((titles, cluster) => titles.map(() => cluster))),
    );

  it('use phrases and acronyms as they are written, and no word that every note has', () => {
    const hardware = ['Why open hardware is slow', 'The cost of open hardware', 'Selling open hardware'];
    const vesicles = ['The size of EVs', 'How to count EVs', 'EVs in the blood'];
    expect(namesOf(hardware, vesicles)).toEqual(['Open hardware', 'EVs']);
  });

  it('are found in Chinese', () => {
    expect(namesOf(['卡片的用法', '我喜欢卡片', '整理卡片'], ['跑步的好处', '早上跑步', '跑步计划'])).toEqual([
      '卡片',
      '跑步',
    ]);
  });

  it('differ between two clusters on one subject', () => {
    const [first, second] = namesOf(
      ['Garden soil', 'A garden'],
      ['Garden links', 'My garden'],
      ['Tides', 'Knots', 'Masts'],
    );
    expect(first).toBe('Garden');
    expect(second).not.toContain('Garden');
  });
});
