import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { type MapAddition, newMapNote, withAddition } from '../../src/interview/map-note';
import { isSameTopic } from '../../src/interview/topics';
import { changesBetween } from '../../src/markdown/changes';
import { titleOf } from '../../src/markdown/paths';

const style = { linkTo: (path: string) => `[[${titleOf(path)}]]`, resolve: (name: string) => `${name}.md` };
const zettel = (name, links = {}) => ({
  path: `${name}.md`,
  links: Object.entries(links).map(([target, relation]) => ({ target: `${target}.md`, relation, reason: '' })),
});
const add = (map: string, addition) =>
  withAddition(map, 'Map.md', { language: 'en', ...addition } as MapAddition, style);

const FIRST = {
  interview: 'Monday.md',
  zettels: [zettel('Fridge', { Cold: 'example of' }), zettel('Salt'), zettel('Cold', { Yeast: 'extends' })],
  open: ['What goes wrong?', 'Rye'],
  done: ['What works?'],
};
const SECOND = {
  interview: 'Friday.md',
  zettels: [zettel('Less salt', { Salt: 'contradicts' }), zettel('Steam', { Ovens: 'related' })],
  open: ['Rye', 'Spelt'],
  done: ['What goes wrong?'],
};
const start = newMapNote('Bread');

test('puts each idea after the one that it builds on, with the older notes that it joins', () => {
  expect(add(start, FIRST)).toBe(
    `---\nzettel-map: 1\ntopic: Bread\n---\n## Ideas\n\n- [[Salt]]\n- [[Cold]]\n\t- extends [[Yeast]]\n- [[Fridge]]\n\n## Open questions\n\n- What goes wrong?\n- Rye\n\n## Interviews\n\n- [[Monday]]\n`,
  );
});

test('a later interview adds to the map of format 1 in place, and only once', () => {
  const map = add(readFileSync(`${__dirname}/../fixtures/map/v1.md`, 'utf8'), SECOND);
  expect(map).toContain('- [[Salt]]\n- [[Less salt]]\n\t- contradicts [[Salt]]\n- [[Cold]]');
  expect(map).toContain('- [[Fridge]]\n- [[Steam]]\n\t- see also [[Ovens]]\n');
  expect(map).toContain('- What goes wrong? (answered in [[Friday]])\n- Rye\n- Spelt\n');
  expect(add(map, SECOND)).toBe(map);
});

test('only ever inserts, whatever the user has made of the map', () => {
  const lines = [...add('', FIRST).split('\n'), 'My remark.', '```', '# Top', '%%', '1. [[Salt]]'];
  fc.assert(
    fc.property(fc.shuffledSubarray(lines), (kept) => {
      const before = start + kept.join('\n');
      const after = add(before, SECOND);
      expect(changesBetween(before, after).filter(({ start, end }) => start !== end)).toEqual([]);
      expect(after).toContain('[[Steam]]');
    }),
    { seed: 1, numRuns: 200 },
  );
});

test.each([
  ['Why estimates slip', 'slipping estimates', true],
  ['睡眠', '睡眠', true],
  ['Bread', 'Rye bread', false],
  ['Goals for 2025', 'Goals for 2026', false],
  ['', '', false],
])('%j and %j are one topic: %s', (one, other, expected) => {
  expect(isSameTopic(one, other)).toBe(expected);
});
