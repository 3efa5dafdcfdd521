import { readFileSync } from 'node:fs';
import { synthesise } from '../../src/app/synthesise';
import { addRelated, parseRelated } from '../../src/markdown/related';
import { readZettel, zettelText } from '../../src/synthesis/zettel-note';
import { USUAL_TEMPLATE } from '../../src/synthesis/zettel-template';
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
    { template: USUAL_TEMPLATE, language: 'en', created: new Date(2026, 2, 9, 14, 5), date: () => '' },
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

it('reads the samples of version 2', () => {
  const [templated, spoken] = ['template', 'transcript'].map((name) =>
    readFileSync(`tests/fixtures/zettel/v2/${name}.md`, 'utf8'),
  );
  expect([readZettel(templated, '202603091405.md'), parseRelated(templated)]).toMatchObject([
    { version: 2, title: 'Steam delays the crust', body: 'It stays soft.\n\nSo it rises.', source: 'Bread' },
    [{ linkpath: 'Oven', relation: 'supports', reason: 'both speak of heat.' }],
  ]);
  const moment = { time: '1:05', seconds: 65, url: 'https://example.org/video?t=65' };
  expect([readZettel(spoken, 'Zeit.md'), parseRelated(spoken)]).toMatchObject([
    {
      body: expect.stringMatching(/^Der Teig.*arbeitet\.$/),
      source: 'Gespräch.vtt',
      quotes: [{ speaker: 'Sprecherin 2', moment }],
    },
    [{ linkpath: '202403110915', relation: 'contradicts' }],
  ]);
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
