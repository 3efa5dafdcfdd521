import fc from 'fast-check';
import { chartOf } from '../../src/galaxy/chart';
import { findByTitle } from '../../src/galaxy/finder';
import { LIGHT, lightsOf, summaryOf } from '../../src/galaxy/lighting';
import { placeLabels } from '../../src/galaxy/overlay/place-labels';
import { closePairs } from '../../src/galaxy/suggestions';
import { plainKeywordGraph } from '../../src/search/ranking/keyword-graph';

const chart = chartOf(
  ['a', 'b', 'c', 'd'],
  [
    { from: 'b', to: 'a', kind: 'contradiction' },
    { from: 'a', to: 'b' },
    { from: 'a', to: 'a' },
    { from: 'a', to: 'elsewhere' },
    { from: 'b', to: 'c' },
    { from: 'c', to: 'd', kind: 'suggestion' },
  ],
  (id) => ({ a: 'Éléments of style', b: 'Elements', c: '我喜欢卡片笔记' })[id] ?? '',
);

it('draws one line for a pair of its own notes, and a contradiction over a plain link', () => {
  expect(chart.lines.map(({ kind }) => kind)).toEqual(['contradiction', 'link', 'suggestion']);
  expect([...chart.degrees]).toEqual([1, 2, 1, 0]);
});

it('lights a chosen note with those that it links to, but none that the filter hides', () => {
  const lights = lightsOf(chart, { selected: 'b', filter: (id) => id !== 'c' });
  expect([...lights]).toEqual([LIGHT.lit, LIGHT.lit, LIGHT.filteredOut, LIGHT.dimmed]);
  expect(summaryOf(chart, lights, undefined).map(({ text }) => text)).toEqual([
    '3 of 4 notes',
    '1 link',
    '1 contradiction',
  ]);
});

it('finds titles whatever their case, accents or script, the closest first', () => {
  expect(findByTitle(chart, 'elem')).toEqual(['b', 'a']);
  expect(findByTitle(chart, 'STYLE élé')).toEqual(['a']);
  expect(findByTitle(chart, '卡片')).toEqual(['c']);
});

it('suggests notes that are alike, but not copies of one another', async () => {
  const texts = {
    a: 'flour yeast rye',
    b: 'flour yeast salt',
    c: 'rye salt keel mast',
    d: 'pawn rook',
    e: 'pawn rook',
    f: 'keel',
    g: 'mast',
  };
  const graph = await plainKeywordGraph(
    Object.entries(texts).map(([id, text]) => ({ id, title: '', text })),
    15,
  );
  const pairs = closePairs(graph).map(({ from, to }) => from + to);
  expect(pairs[0]).toBe('ab');
  expect(pairs).not.toContain('de');
});

it('does not suggest a note that is named as a copy of the other', async () => {
  const pairsWith = async (name: string) => {
    const texts = { 'Rye bread': 'flour yeast rye', [name]: 'flour yeast salt', c: 'rye', d: 'salt' };
    const notes = Object.entries(texts).map(([id, text]) => ({ id, title: '', text }));
    return closePairs(await plainKeywordGraph(notes, 15)).filter(({ from, to }) => from === 'Rye bread' && to === name)
      .length;
  };
  expect(await Promise.all(['Rye breadcrumbs', 'rye-bread', '2024 Rye bread 1'].map(pairsWith))).toEqual([1, 0, 0]);
});

it('never lets labels overlap each other, an obstacle or the edge', () => {
  const place = fc.integer({ min: -20, max: 200 });
  const box = fc.record({ left: place, top: place, width: fc.integer({ min: 1, max: 80 }), height: fc.constant(20) });
  fc.assert(
    fc.property(fc.array(fc.array(box, { maxLength: 3 }), { maxLength: 20 }), box, (wished, obstacle) => {
      const wishes = wished.map((boxes, label) => ({ label, boxes }));
      const boxes = placeLabels(wishes, { width: 200, height: 200 }, [obstacle], 50).map((placed) => placed.box);
      boxes.forEach((a, at) => {
        expect(Math.min(a.left, a.top, 200 - a.left - a.width, 200 - a.top - a.height)).toBeGreaterThanOrEqual(0);
        for (const b of [obstacle, ...boxes.slice(0, at)]) {
          const gaps = [a.left - b.left - b.width, b.left - a.left - a.width, Math.abs(a.top - b.top) - 20];
          expect(Math.max(...gaps)).toBeGreaterThanOrEqual(0);
        }
      });
    }),
    { seed: 1 },
  );
});
