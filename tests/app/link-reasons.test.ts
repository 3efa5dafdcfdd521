import { withReasons } from '../../src/app/link-reasons';
import { MemoryParts } from '../support/memory-parts';

const NAPS = {
  title: 'Naps fix new skills',
  markdown: 'After a nap my fingers know the piano passage that I practised.',
};
const BEARS = 'A passage practised on the piano is played faster after rest.';

async function linkTo(markdown: string, from = NAPS, target = 'Sleep.md') {
  const { vault: notes, search } = new MemoryParts({ [target]: markdown });
  return (await withReasons([{ target, relation: 'related', reason: '' }], from, { notes, search }))[0];
}

test('a reason is the sentence of the other note that bears most on this one', async () => {
  const { reason } = await linkTo(`# Sleep\n\nMost adults need eight hours of it each night. ${BEARS}\n`);
  expect(reason).toBe(`“${BEARS}”`);
});

test('it keeps the code and maths that the sentence needs, and drops its links', async () => {
  const { reason } = await linkTo('A [[Piano|piano]] passage practised $n$ times is played *faster* after rest.');
  expect(reason).toBe('“A piano passage practised $n$ times is played faster after rest.”');
});

test.each([
  ['shares nothing', 'Most adults need eight hours in bed each night.'],
  ['is a heading', `## ${BEARS}`],
  ['is a question', 'Is a passage practised on the piano played faster after rest?'],
  ['is a list of words', '- Piano passage, scales, fingers and other exercises'],
  ['shares one word by chance', 'Rest matters. Removal firms charge double for a piano on the third floor.'],
  ['says only what the note says', 'After a nap the fingers know the piano passage that was practised.'],
  ['points at what is left behind', 'Rest matters. A piano passage is practised faster under these two conditions.'],
  ['holds a citation', 'A passage practised on the piano is played faster in [walker2002] after rest.'],
  ['is a comment', `%%${BEARS}%%`],
  ['is a source quote', `> [!quote]- In my words\n> ${BEARS}`],
  ['is the reason for another link', `## Related\n- [[Diary]] (related): “${BEARS}”`],
])('there is none from text that %s', async (_, markdown) => {
  expect((await linkTo(markdown)).reason).toBe('');
});

test('a sentence that stands alone beats one that leans on the one before', async () => {
  const leaning = 'This is why fingers know a piano passage practised the day before.';
  expect((await linkTo(`Rest matters. ${leaning} ${BEARS}`)).reason).toBe(`“${BEARS}”`);
});

test.each([
  [
    'Nach dem Schlaf sitzt das Stück auf dem Klavier, das ich geübt habe.',
    'Ein Stück auf dem Klavier wird nach der Ruhe schneller gespielt.',
    '„…“',
  ],
  ['午睡之后，我练习过的钢琴段落弹得更熟了。', '练习过的钢琴段落，经过一夜休息以后会弹得更快更准确。', '“…”'],
])('the marks are those of the language of %s', async (markdown, sentence, marks) => {
  expect((await linkTo(sentence, { title: '', markdown })).reason).toBe(marks.replace('…', sentence));
});

test.each([
  [
    '练习过的钢琴段落，经过一夜休息以后会弹得更快更准确（见[[睡眠]]）。',
    '“练习过的钢琴段落，经过一夜休息以后会弹得更快更准确。”',
  ],
  ['在本书中，练习过的钢琴段落经过一夜休息以后会弹得更快更准确。', ''],
])('no cross-reference is quoted from %s', async (sentence, reason) => {
  expect((await linkTo(sentence, { title: '', markdown: '午睡之后，我练习过的钢琴段落弹得更熟了。' })).reason).toBe(
    reason,
  );
});

test('a note that is named by id is linked by its title', async () => {
  expect(await linkTo(`# Rest ends practice\n${BEARS}`, NAPS, '202403110915.md')).toMatchObject({
    title: 'Rest ends practice',
  });
});
