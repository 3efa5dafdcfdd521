import { checkedDraft, checker, numberedSentences } from '../../src/synthesis/checked-notes';
import { interviewOf } from '../support/memory-parts';

const HARM = "I'd say handovers cause more harm than tiredness does.";
const SQUEEZE = 'We squeeze twelve hours of knowledge into five minutes.';
const SOURCE = interviewOf(
  'Night shifts',
  `${HARM} ${SQUEEZE}`,
  'Hello. Yes. Right.',
  'Long checklists do not prevent mistakes. Maybe short breaks sharpen attention.',
);
const check = (title: string, body: string, evidence = [1, 2]) =>
  checker(numberedSentences(SOURCE), SOURCE, [])({ title, body, evidence, tags: ['nursing'] });
const TITLE = 'Handovers are more dangerous than tiredness';
const BODY = 'Handovers do more harm than fatigue. 12 hours of knowledge must fit into 5 minutes.';

test('a faithful paraphrase is written as it is, and quotes its evidence', () => {
  expect(check(TITLE, BODY)).toEqual({
    drafts: [{ title: TITLE, body: BODY, tags: ['nursing'], quotes: [HARM, SQUEEZE] }],
    heldBack: [],
  });
});

test.each([
  ['a number', 'Handovers cause 40% of harm.'],
  ['a spelt number', 'Handovers squeeze knowledge into three minutes.'],
  ['a name', 'Handovers cause harm at Northfield Hospital.'],
  ['a study', 'A recent study found that handovers cause harm.'],
  ['a denial', 'Handovers do not cause harm.'],
  ['swapped sides', 'Tiredness causes more harm than handovers do.'],
  ['the opposite', 'Handovers cause less harm than tiredness does.'],
  ['certainty', 'Handovers always cause harm.'],
  ['advice of its own', 'Handovers cause harm. Managers should invest in digital dashboards.'],
  ['an unclear opening', 'It causes more harm than tiredness.'],
])('a body with %s gives way to the speaker’s words', (_, body) => {
  expect(check(TITLE, body).drafts).toMatchObject([{ title: TITLE, body: `${HARM} ${SQUEEZE}` }]);
});

test.each([
  ['Empowering Patient Care', [1], 'Handovers cause more harm than tiredness does'],
  ['The dangers of handovers', [1], 'Handovers cause more harm than tiredness does'],
  ['Tiredness causes more harm than handovers', [1], 'Handovers cause more harm than tiredness does'],
  ['Bright lighting improves hospital morale', [1], 'Handovers cause more harm than tiredness does'],
  ['Long checklists prevent mistakes', [6], 'Long checklists do not prevent mistakes'],
  ['Long checklists fail because nurses skim', [6], 'Long checklists do not prevent mistakes'],
])('the title %j gives way to the speaker’s claim', (title, evidence, own) => {
  expect(check(title, BODY, evidence).drafts.map((draft) => draft.title)).toEqual([own]);
});

test('a doubt is not dropped', () => {
  const { drafts, heldBack } = check('Short breaks sharpen attention', 'Maybe short breaks sharpen attention.', [7]);
  expect([...drafts, ...heldBack].map(({ title }) => title)).toEqual(['Maybe short breaks sharpen attention']);
  expect(check('Short breaks may sharpen attention', BODY, [7]).drafts[0].title).toBe(
    'Short breaks may sharpen attention',
  );
});

test('a wrong title is held back, in the speaker’s words, where they made no claim', () => {
  const source = interviewOf('Shifts', 'It was awful on that ward last winter.');
  const found = checker(
    numberedSentences(source),
    source,
    [],
  )({ title: 'Winter Challenges', body: 'B.', tags: [], evidence: [1] });
  expect(found).toMatchObject({ drafts: [], heldBack: [{ body: 'It was awful on that ward last winter.' }] });
});

test('a note with no real evidence is never written', () => {
  expect(check(TITLE, BODY, [0, 99, -1])).toMatchObject({ drafts: [], heldBack: [{ quotes: [] }] });
});

test('a draft that quotes is checked too', () => {
  const draft = {
    title: TITLE,
    body: 'A Harvard study found handovers harmless.',
    tags: ['ward'],
    quotes: ['handovers cause more harm'],
  };
  expect(checkedDraft(draft, SOURCE, []).drafts).toMatchObject([{ title: TITLE, body: HARM }]);
  expect(checkedDraft({ ...draft, quotes: ['Never said at all.'] }, SOURCE, []).drafts).toEqual([]);
});

test('a paraphrase in another language passes, and an invented figure does not', () => {
  const source = interviewOf('Idiomas', 'Creo que la vergüenza frena a los adultos más que la memoria.');
  const bodyFor = (body: string) =>
    checker(
      numberedSentences(source),
      source,
      [],
    )({ title: 'La vergüenza frena más que la memoria', body, tags: [], evidence: [1] }).drafts[0].body;
  expect(bodyFor('A los adultos los detiene la vergüenza.')).toBe('A los adultos los detiene la vergüenza.');
  expect(bodyFor('La vergüenza frena al 80% de los adultos.')).toBe(source.answers[0].text);
});

describe('a “not” that stands outside its clause', () => {
  const isKept = (said: string, body: string) => {
    const source = interviewOf('Gardens', `Mulch keeps soil moist. ${said}`);
    const note = { title: 'Mulch keeps soil moist', body, tags: [], evidence: [1, 2, 3] };
    return checker(numberedSentences(source), source, [])(note).drafts[0].body === body;
  };

  test.each([
    ['People say "Well, you have to dig the beds." No, you do not.', "You don't have to dig the beds."],
    [
      "I don't think weeds ever give up. You learn to live with weeds.",
      'The gardener thinks you learn to live with weeds.',
    ],
    ["It doesn't mean that we get to skip the weeding.", "We don't get to skip the weeding."],
    ['You would think that daily watering grows deep roots.', 'Daily watering does not grow deep roots.'],
    ["I like straw. But it doesn't suit every garden.", "Liking straw doesn't mean that it suits every garden."],
    [
      'The pine bark was not cheap. The wood chips were not cheap.',
      'The pine bark, the wood chips and the rest were not cheap.',
    ],
  ])('lets %j be put as %j', (said, body) => {
    expect(isKept(said, body)).toBe(true);
  });

  test.each([
    ["I don't think that gravel feeds worms.", 'Gravel feeds worms.'],
    ['I used to think that daily watering grows deep roots.', 'Daily watering grows deep roots.'],
  ])('does not let %j be put as %j', (said, body) => {
    expect(isKept(said, body)).toBe(false);
  });
});

test('of long evidence, only the sentences nearest to the title stand in for a wrong body', () => {
  const source = interviewOf(
    'Shifts',
    `The ward was on the fourth floor. ${HARM} My sister drove me in. Handovers get rushed. The canteen shut early. Rushed handovers cause harm.`,
  );
  const note = { title: TITLE, body: 'Handovers cause 40% of harm.', tags: [], evidence: [2, 1, 3, 4, 5, 6] };
  expect(checker(numberedSentences(source), source, [])(note).drafts[0].body).toBe(
    `${HARM} Handovers get rushed. Rushed handovers cause harm.`,
  );
});

test('a wrong body gives way to the title alone, where the speaker only rambled', () => {
  const source = interviewOf(
    'Shifts',
    "So it's like, handovers -- I don't know, they cause more harm than tiredness, or whatever.",
  );
  const note = { title: TITLE, body: 'Handovers cause 40% of harm.', tags: [], evidence: [1] };
  expect(checker(numberedSentences(source), source, [])(note).drafts).toMatchObject([
    { title: TITLE, body: `${TITLE}.` },
  ]);
});
