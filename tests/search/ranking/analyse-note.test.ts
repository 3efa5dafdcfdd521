import fc from 'fast-check';
import { addRelated, RELATIONS } from '../../../src/markdown/related';
import { analyseNote, embeddingInputs } from '../../../src/search/ranking/analyse-note';
import { passagesOf } from '../../../src/search/ranking/passages';
import { quoteCallout } from '../../../src/synthesis/quote-callout';
import { wikilinks } from '../../support/link-styles';

const paragraphs = (count: number) =>
  Array.from({ length: count }, (_, n) => `${n * 7919} is a number. ${'It has digits. '.repeat(3 + (n % 11))}`.trim());

test('a byte-order mark, CRLF, decomposed accents and broken YAML change nothing', () => {
  const clean = '---\naliases: [Café]\ntags: [thé]\n---\n# Été\n\nSee [[Crème]].\n';
  const saved = [`\uFEFF${clean}`, clean.replaceAll('\n', '\r\n'), clean.normalize('NFD')];
  for (const text of [...saved, clean.replace('tags', 'a: [b: "\ntags')]) {
    expect(analyseNote(text)).toEqual(analyseNote(clean));
  }
});

test.each(RELATIONS)('what the plugin writes round a quote and a link that %s is not prose', (relation) => {
  const origin = { path: 'Me.md', source: 'Talk.md', quotes: [{ text: 'I nap daily.', subpath: '#^a1' }] };
  const quote = quoteCallout(origin, wikilinks);
  const link = { target: 'Sleep.md', relation, reason: 'both notes speak of “rest”.' };
  const { passages, facts } = analyseNote(addRelated(`Naps help.\n\n${quote}\n`, 'Me.md', [link], wikilinks));
  expect(passages).toEqual(['Naps help.\n\nI nap daily.\n\nSleep']);
  expect(facts.links).toEqual(['Talk', 'Sleep']);
});

test('what the author writes under Related, or in like words elsewhere, is prose', () => {
  const { passages } = analyseNote('In my words, naps (related): good.\n\n## Related\n- [[Sleep]] matters more');
  expect(passages).toEqual(['In my words, naps (related): good.\n\nSleep matters more']);
});

test('passages hold all of the prose, in whole characters', () => {
  const piece = fc.constantFrom('word', ' ', '. ', '\n', '\n\n', '笔记', '𠮷', '。');
  const run = fc.tuple(piece, fc.constantFrom(1, 1, 1, 9)).map(([text, times]) => text.repeat(times));
  const solid = (text: string) => text.replace(/\s/g, '');
  fc.assert(
    fc.property(fc.array(run, { minLength: 300, maxLength: 900 }), (runs) => {
      const text = runs.join('');
      const passages = passagesOf([{ heading: '', text }]);
      expect(solid(passages.join(''))).toBe(solid(text));
      for (const passage of passages) expect(passage.length).toBeLessThanOrEqual(1000);
    }),
    { seed: 3, numRuns: 20, endOnFailure: true },
  );
  for (const passage of analyseNote(`笔${'𠮷'.repeat(2000)}`).passages) expect(passage).not.toMatch(/\p{Surrogate}/u);
});

test('an edit near the top of a long note leaves nearly every passage as it was', () => {
  const before = analyseNote(paragraphs(200).join('\n\n')).passages;
  const after = analyseNote(['A new opening. '.repeat(20), ...paragraphs(200)].join('\n\n')).passages;
  expect(before.length).toBeGreaterThan(25);
  expect(after.filter((passage) => !before.includes(passage)).length).toBeLessThanOrEqual(4);
});

test.each([
  ['Work expands to fill the time that is there for it, as any café owner knows.', 1],
  ['vector databases', 1],
  ['Die Arbeit dehnt sich aus, bis sie die ganze Zeit einnimmt.', 0],
  ['El trabajo se expande hasta llenar el tiempo disponible.', 0],
  ['Работа заполняет время, отпущенное на неё.', 0],
  ['仕事は与えられた時間をすべて満たすまで膨張する。', 0],
  ['Pekerjaan akan terus bertambah sampai mengisi seluruh waktu yang tersedia untuk menyelesaikannya. '.repeat(2), 0],
])('an English-only model is given “%s” %d times, and any other model once', (text, times) => {
  expect(embeddingInputs('N.md', analyseNote(text), { englishOnly: true })).toHaveLength(times);
  expect(embeddingInputs('N.md', analyseNote(text), { englishOnly: false })).toEqual([
    { title: 'N', text: text.trim() },
  ]);
});

test('an empty note is embedded as its title', () => {
  expect(embeddingInputs('a/Feedback.md', analyseNote(''), { englishOnly: true })).toEqual([{ text: 'Feedback' }]);
  expect(embeddingInputs('a/反馈.md', analyseNote(''), { englishOnly: true })).toEqual([]);
});

test.each([
  ['A cart is no [[Art]]. See [[Soil|good earth]] and [[Art]].', [0, 4, 5, 1, 6, 8, 0, 9, 10]],
  ['我喜欢[[卡片笔记]]。', [0, 2, 4]],
  ['---\nup: "[[Home]]"\n---\n![[Plan]] [[Soil|→]] [[Worm]]', [3, 0, 1]],
])('the links of %j are found among its words', (markdown, spots) => {
  expect(analyseNote(markdown).facts.linkSpots).toEqual(spots);
});
