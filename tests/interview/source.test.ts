import { newInterviewNote, readInterview, withAnswer, withQuestion } from '../../src/interview/interview-note';
import { sourceOf } from '../../src/interview/interview-source';
import { verifiedQuotes } from '../../src/synthesis/quotes';

function sourceFrom(...answers: string[]) {
  const question = { text: 'Why?', drewOn: [], closing: false };
  const start = newInterviewNote({ topic: 'Work', persona: 'socratic' }, '2026-01-02T03:04');
  const note = answers.reduce((text, answer) => withAnswer(withQuestion(text, question), answer), start);
  return sourceOf(readInterview(note, 'x.md'), 'x.md').answers;
}

const textsFrom = (...answers: string[]) => sourceFrom(...answers).map(({ text }) => text);

test.each([
  'I don’t know.',
  "Hmm, I don't really know, sorry",
  'what do you mean?',
  'Why do you ask?',
  'ok',
  "I don't know, really. That's all I have. Thanks!",
  'Let’s stop here.',
  'No lo sé.',
  'Keine Ahnung.',
  'Je ne sais pas.',
  'Como assim?',
  '我不知道。',
  '就这些吧',
])('%j is no content', (answer) => {
  expect(textsFrom(answer)).toEqual([]);
});

test.each([
  'I don’t know why people skip their tests.',
  'A kind word, that’s all it takes.',
  'People are tired, that’s all.',
  'So less is more.',
  'Does it scale? No.',
  'Maybe the meetings are too long?',
  'People forget that tests rot.',
  'They say offices build trust. That’s not true.',
  'There is no wait at a quiet clinic.',
  'Sleep.',
])('%j is kept whole', (answer) => {
  expect(textsFrom(answer)).toEqual([answer]);
});

test.each([
  [['Hmm, good question. Reviews spread knowledge. That’s all.'], ['Reviews spread knowledge.']],
  [['reviews spread knowledge and anyway that’s all I have'], ['reviews spread knowledge and anyway']],
  [
    ['We were five. Price lost us the deal. No wait. That’s not quite right. Trust did.'],
    ['We were five.', 'Trust did.'],
  ],
  [['we lost on price no wait we lost on trust'], ['we lost on trust']],
  [
    ['Nobody owned the build. It broke weekly.', 'No wait that’s not quite right, it wasn’t nobody, it was everybody.'],
    ['It broke weekly.', 'it wasn’t nobody, it was everybody.'],
  ],
  [['Tests slow us down.', 'I take that back.'], []],
  [['Perdimos por el precio. No, espera, perdimos por la confianza.'], ['perdimos por la confianza.']],
])('of %j there stands %j', (answers, expected) => {
  expect(textsFrom(...answers)).toEqual(expected);
});

test('a quote links to its own paragraph or list item', () => {
  const answers = sourceFrom(
    'Rye ferments fast.\n\nTwo reasons:\n- It has more sugar.\n- It has more enzymes.\n\nSo watch it closely.',
  );
  const quotes = ['Rye ferments fast.', 'It has more sugar.', 'It has more enzymes.', 'So watch it closely.'];
  expect(verifiedQuotes({ quotes }, answers).map(({ subpath }) => subpath)).toEqual([
    '#^a1-1',
    '#^a1-3',
    '#^a1-4',
    '#^a1',
  ]);
});
