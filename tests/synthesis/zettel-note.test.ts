import { readFileSync } from 'node:fs';
import { synthesise } from '../../src/app/synthesise';
import { addRelated } from '../../src/markdown/related';
import { readZettel, zettelText } from '../../src/synthesis/zettel-note';
import { matchFor } from '../support/link-styles';
import { INTERVIEW, interviewOf, MemoryParts } from '../support/memory-parts';

const V1 = readFileSync('tests/fixtures/zettel/v1.md', 'utf8');
const PATH = 'Zettels/Salt slows yeast 2-1.md';
const SAID = 'Salt slows the yeast down by about half.';
const draft = {
  title: 'Salt slows yeast 2:1',
  body: 'Salted dough takes twice as long to rise.',
  tags: ['baking', 'yeast'],
};
const quotes = [{ text: SAID, subpath: '#^a1' }];

it('writes a Zettel as the sample of version 1 has it', () => {
  const { vault } = new MemoryParts();
  const text = zettelText(
    { ...draft, quotes: [] },
    { path: PATH, source: INTERVIEW, quotes },
    new Date(2026, 2, 9, 14, 5),
    vault,
  );
  const link = { target: 'Osmosis.md', relation: 'example of', reason: 'salt draws water out of the cells.' } as const;
  expect(addRelated(text, PATH, [link], vault)).toBe(V1);
});

it.each([
  ['as written', V1],
  ['without its version', V1.replace('zettel: 1\n', '')],
])('reads the sample %s', (_, text) => {
  expect(readZettel(text, PATH)).toMatchObject({ ...draft, quotes, version: 1, source: 'Bread' });
});

it('neither changes nor repeats a Zettel of a later version', async () => {
  const newer = V1.replace('zettel: 1', 'zettel: 3').replace(/\n## Related[^]*/, '');
  const parts = new MemoryParts({ [PATH]: newer, 'Osmosis.md': '' });
  parts.matches = () => [matchFor('Osmosis', { confident: true })];
  await synthesise(interviewOf('Bread', SAID), parts, { model: null });
  expect(parts.zettels()).toEqual({ [PATH]: newer });
});

it('leaves alone a note of the user’s that names the same source', async () => {
  const own = '---\nsource: "[[Bread]]"\n---\nMy own thoughts.\n';
  const parts = new MemoryParts({ 'Mine.md': own, 'Osmosis.md': '' });
  parts.matches = () => [matchFor('Osmosis', { confident: true })];
  const { zettels } = await synthesise(interviewOf('Bread', SAID), parts, { model: null });
  expect([zettels.length, parts.files.get('Mine.md')]).toEqual([1, own]);
});
