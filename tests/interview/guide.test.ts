import { PERSONAS } from '../../src/interview/personas';
import { converse, match } from '../support/interview-rig';

const ANSWERS = [
  'I think cold dough develops more flavour than warm dough.',
  'The yeast slows down while the bacteria keep working.',
  'Last week I left a loaf in the fridge for two days and it was my best.',
  'Patience is a cheaper ingredient than good flour.',
  'A tired starter ruins the crumb.',
  'Recipes give clock times where they should describe the dough.',
  'Rye behaves differently from wheat.',
  'A baker learns more from touch than from timers.',
  'Steam keeps the crust soft long enough for the loaf to rise.',
  'Salt holds the yeast back.',
];

async function questionsTo(answers, options = {}) {
  const rig = await converse(options);
  await rig.conversation.ask();
  for (const answer of answers) await rig.say(answer);
  return rig.entries('question');
}

test.each(Object.keys(PERSONAS))(
  '%s asks one new question in each of ten turns, and offers to close',
  async (persona) => {
    const questions = await questionsTo(ANSWERS, { brief: { persona } });
    expect(new Set(questions.map(({ text }) => text)).size).toBe(11);
    for (const { text } of questions) expect(text).toMatch(/^[^?{]+\?[^?{]*$/);
    expect(questions.filter(({ closing }) => closing)).toHaveLength(1);
  },
);

test('each persona opens in its own way, and answers the same words with a move of its own', async () => {
  const replies = await Promise.all(
    Object.keys(PERSONAS).map((persona) => questionsTo([ANSWERS[0]], { brief: { persona } })),
  );
  expect(new Set(replies.map((questions) => questions[1].text)).size).toBe(4);
  expect(new Set(replies.map((questions) => questions[0].text)).size).toBe(4);
});

test('quotes the claim without its lead-in, and does not ask for a reason already given', async () => {
  const [, question] = await questionsTo(['Well, I think cold dough tastes better because the yeast slows down.']);
  expect(question.text).toBe('When did you last see for yourself that “cold dough tastes better”?');
});

test('asks for the lesson after an example', async () => {
  expect((await questionsTo(ANSWERS.slice(0, 3))).at(-1).text).toMatch(/general lesson/);
});

test.each([
  ['I don’t know', /from the side/],
  ['Is rye any different?', /your own best guess/],
  ['Could you reword that?', /^Let me put it another way. What do you think is really going on/],
  ['Yes', /full thought/],
  ['That’s all', /plenty to work with/],
])('meets %j with a fitting move', async (answer, expected) => {
  expect((await questionsTo([ANSWERS[0], answer])).at(-1).text).toMatch(expected);
});

test('takes no for an answer to its last question', async () => {
  expect((await questionsTo(['That’s all', 'No'])).at(-1).text).toMatch(/Press Finish/);
});

test.each([
  ['Creo que la masa fría da más sabor que la masa caliente.', /^Dijiste «la masa fría da más sabor/],
  ['Ich glaube, kalter Teig schmeckt besser als ein warmer.', /^Du sagst: „kalter Teig/],
  ['Je pense que la pâte froide a plus de goût.', /^Vous dites «.la pâte froide/],
  ['Eu acho que a massa fria tem muito mais sabor.', /^Você disse “a massa fria/],
  ['我觉得低温发酵的面团味道更好。', /^你说“低温发酵的面团味道更好”/],
])('follows the user into the language of %j', async (answer, expected) => {
  expect((await questionsTo([answer]))[1].text).toMatch(expected);
});

test('raises a close note once, with its own words, and never a weak or chance one', async () => {
  const matches = [
    match('Tyres', 'Yeast slows down the bacteria on tyres.', 'weak'),
    match('Traffic', 'Rain slows the traffic down.'),
    match('Yeast', 'It is a fungus. Cold slows yeast more than bacteria.'),
  ];
  const questions = await questionsTo(ANSWERS, { matches, notes: { 'Yeast.md': '', 'Tyres.md': '' } });
  expect(questions.filter(({ drewOn }) => drewOn.length > 0)).toEqual([
    expect.objectContaining({
      drewOn: ['Yeast.md'],
      text: expect.stringContaining('[[Yeast]] you wrote “Cold slows yeast more than bacteria”'),
    }),
  ]);
});

test('asks the questions of the user’s own persona first', async () => {
  const notes = { 'Personas/Gran.md': '---\ntags: x\n---\nBe kind.\n- Would you feed it to a guest?' };
  const questions = await questionsTo(ANSWERS.slice(0, 2), { notes, brief: { persona: 'Personas/Gran.md' } });
  expect(questions[1].text).toBe('Would you feed it to a guest?');
  expect(questions[2].text).toMatch(/Why do you think/);
});

test('never runs out of questions when the user skips', async () => {
  const { conversation, say, entries } = await converse();
  await say(ANSWERS[0]);
  for (let skip = 0; skip < 40; skip++) await conversation.ask();
  const asked = entries('question').map(({ text }) => text);
  expect(asked).toHaveLength(41);
  asked.forEach((text, index) => expect([text, '']).not.toContain(asked[index + 1]));
});

test('raises a note that is close in meaning, though its words differ', async () => {
  const matches = [{ ...match('Microbes', 'Chill favours the souring kind.'), evidence: { similarity: 0.7 } }];
  const questions = await questionsTo(ANSWERS.slice(0, 2), { matches, notes: { 'Microbes.md': '' } });
  expect(questions.at(-1).drewOn).toEqual(['Microbes.md']);
});
