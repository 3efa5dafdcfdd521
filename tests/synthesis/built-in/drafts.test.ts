import fc from 'fast-check';
import { withBorrowedTag } from '../../../src/app/synthesise';
import { validTag } from '../../../src/markdown/tags';
import type { Match } from '../../../src/search/search';
import { builtInDrafts, draftFrom } from '../../../src/synthesis/built-in/drafts';
import { sourceOfNote } from '../../../src/synthesis/note-source';
import { verifiedQuotes } from '../../../src/synthesis/quotes';
import { TUNED_SCRIPTS } from '../../../tools/eval/tuned-scripts';
import { interviewOf, MemoryParts } from '../../support/memory-parts';

it('groups an example with its claim, parts two ideas, and drops filler', async () => {
  const source = interviewOf(
    'Why teams slow down',
    'Hmm, good question. Um, I think slow builds destroy focus. Also, flaky tests teach people to ignore failures.',
    'Well, um, last month we ignored a real failure for a week.',
    "I don't know. Thanks!",
  );
  const { drafts, heldBack } = await builtInDrafts(source, ['todo', 'Engineering/Tests', 'gardening']);
  expect(heldBack).toEqual([]);
  expect(drafts).toMatchObject([
    { title: 'Slow builds destroy focus', body: 'I think slow builds destroy focus.', tags: ['teams', 'builds'] },
    {
      title: 'Flaky tests teach people to ignore failures',
      body: 'Flaky tests teach people to ignore failures.\n\nLast month we ignored a real failure for a week.',
      tags: expect.arrayContaining(['Engineering/Tests']),
    },
  ]);
});

it('gives a claim about oneself a note of its own', async () => {
  const source = interviewOf(
    'Sleep',
    'I sleep badly because I only stop working at midnight.',
    'Bright screens at midnight keep people working.',
  );
  expect((await builtInDrafts(source, [])).drafts.map(({ title }) => title)).toEqual([
    'I sleep badly because I only stop working at midnight',
    'Bright screens at midnight keep people working',
  ]);
});

it.each([
  [true, ['learning', 'piano']],
  [false, ['piano']],
])('borrows the subject tag of the closest note if that match is sure: %s', async (confident, tags) => {
  const parts = new MemoryParts({ 'Habit.md': '---\ntags: [todo, learning]\n---\n' });
  parts.tags = ['todo', 'learning'];
  parts.matches = () => [{ path: 'Habit.md', confident } as Match];
  const draft = { title: 'Short sessions win', body: 'Short sessions win.', tags: ['piano'], quotes: [] };
  expect((await withBorrowedTag(draft, interviewOf('Piano'), parts)).tags).toEqual(tags);
});

it('names the topic where the first answer only says "it"', async () => {
  const { drafts } = await builtInDrafts(
    interviewOf('Pair programming', 'It spreads knowledge faster than documents.'),
    [],
  );
  expect(drafts[0].title).toBe('Pair programming spreads knowledge faster than documents');
});

it('makes no note of small talk, and holds back a thought that has no title', async () => {
  expect(await builtInDrafts(interviewOf('Bread', 'Hello!', 'ok', 'No idea, sorry.'), [])).toEqual({
    drafts: [],
    heldBack: [],
  });
  const { drafts, heldBack } = await builtInDrafts(
    interviewOf('Why loaves sink', 'It collapses whenever the kitchen gets humid.'),
    [],
  );
  expect([drafts.length, heldBack.length]).toEqual([0, 1]);
});

it.each(TUNED_SCRIPTS)('backs each note on $name with a quote and valid tags', async ({ topic, answers }) => {
  const source = interviewOf(topic, ...answers);
  const { drafts } = await builtInDrafts(source, []);
  expect(drafts.length).toBeGreaterThanOrEqual(2);
  for (const draft of drafts) {
    expect(verifiedQuotes(draft, source.answers)).not.toEqual([]);
    expect(draft.tags.length).toBeGreaterThan(0);
    expect(draft.tags.map(validTag)).toEqual(draft.tags);
  }
});

it('takes a modest number of the guest’s ideas from a long transcript', async () => {
  const word = (n: number) => `${'bdfgklmnprstvz'[n % 14]}ora${'bdfgklmnprstvz'[Math.floor(n / 14)]}ium`;
  const turns = Array.from({ length: 190 }, (_, n) => [
    `**Host:** Radio shows need loyal sponsors. What about ${word(n)}?`,
    `**Guest:** Yeah, ${word(n)}ate ${word(n)} always costs more ${word(n)}ock than ${word(n)}ette. It fades in the sun, and then we have to start all over again with a fresh batch of it.`,
  ]);
  const { drafts } = await builtInDrafts(sourceOfNote('Show.md', turns.flat().join('\n\n')), []);
  expect(drafts.length).toBeGreaterThanOrEqual(3);
  expect(drafts.length).toBeLessThanOrEqual(12);
  expect(JSON.stringify(drafts)).not.toMatch(/Host|Guest/);
});

it('copes with an answer of 20,000 words', async () => {
  const answer = Array.from({ length: 2500 }, (_, n) => `Batch number ${n} needs more water than usual.`).join(' ');
  const { drafts } = await builtInDrafts(interviewOf('Bread', answer), []);
  expect(drafts).toHaveLength(1);
  expect(drafts[0].body.length).toBeLessThan(2000);
});

it('always makes a draft by hand, with a title, a body and a valid tag', () => {
  const text = fc.oneof(
    fc.string({ unit: 'grapheme', minLength: 1 }),
    fc.lorem({ mode: 'sentences' }),
    fc.constantFrom('ok', '?', '```\nx\n```'),
  );
  fc.assert(
    fc.property(
      text.filter((one) => one.trim() !== ''),
      (answer) => {
        const { title, body, tags } = draftFrom({ text: answer, subpath: '' }, 'Bread', []);
        expect([title.trim(), body.trim(), validTag(tags[0] ?? '') ?? '']).not.toContain('');
      },
    ),
    { seed: 7, numRuns: 150 },
  );
});

it.each([
  [
    'A rushed repair costs more than the same repair done calmly.',
    ['A rushed repair costs more than the same repair done calmly'],
  ],
  [
    'Riding the same route every day only dulls attention, so I never learnt to navigate.',
    ['Riding the same route every day only dulls attention'],
  ],
  [
    'Wide tyres absorb the worst of the road. Cheap locks invite thieves to the shed.',
    ['Wide tyres absorb the worst of the road', 'Cheap locks invite thieves to the shed'],
  ],
])('gives each general claim of %j its note', async (answer, titles) => {
  const { drafts } = await builtInDrafts(interviewOf('Why bikes break', answer), []);
  expect(drafts.map(({ title }) => title)).toEqual(titles);
});

it('leaves out remarks about the interview', async () => {
  const claim = 'Wide tyres absorb rough roads.';
  const remarks = [
    'No, that note is beside the point.',
    'You already asked me that.',
    'I do not understand the question.',
  ];
  expect(await builtInDrafts(interviewOf('Bikes', claim, ...remarks), [])).toMatchObject({
    drafts: [{ body: claim }],
    heldBack: [],
  });
});

it('holds back a scrap of a story, under a title that ends at a pause', async () => {
  const start = 'The mechanic said two days and we simply believed him without asking anybody else in town';
  const source = interviewOf('Bikes', `${start}, even though the shop was full of unfinished jobs.`);
  expect(await builtInDrafts(source, [])).toMatchObject({ drafts: [], heldBack: [{ title: start }] });
});

it('passes over no answer for the sake of a long one', async () => {
  const word = (n: number) => `${'bdfgklmnprstvz'[n]}ora`;
  const long = Array.from({ length: 14 }, (_, n) => `Fresh ${word(n)}nium needs ${word(n)}tic ${word(n)}lene.`);
  const source = interviewOf('Bikes', long.join('\n\n'), 'It squeaks whenever the chain gets muddy.');
  expect(JSON.stringify(await builtInDrafts(source, []))).toContain('chain gets muddy');
});

it.each([
  ['Should our club sell the old trailer?', 'old-trailer'],
  ['Should I learn welding?', 'welding'],
  ['Do cycle lanes work?', 'cycle-lanes'],
])('tags the topic %j by its matter', async (topic, tag) => {
  const { drafts } = await builtInDrafts(interviewOf(topic, 'Wide tyres absorb the worst of rough roads.'), []);
  expect(drafts[0].tags).toContain(tag);
});

it('opens no body of a note with a sentence that leans on the paragraph before', async () => {
  const note = 'They can also rust in the rain. Steel frames outlast carbon frames in daily use.';
  const { drafts } = await builtInDrafts(sourceOfNote('Frames.md', note), []);
  expect(drafts[0].body).toBe('Steel frames outlast carbon frames in daily use.');
});

describe('in a long talk', () => {
  const CHATTER = 'Host: And then?\n\nGuest: We drove up on the Friday, and Sam had left the keys at home again.\n\n';
  const found = (said: string) =>
    builtInDrafts(sourceOfNote('Talk.md', `${CHATTER.repeat(50)}Guest: ${said}\n\n${CHATTER.repeat(50)}`), []);
  const CLAIM = 'Frequent feedback teaches beginners faster than long lectures';

  it('writes a claim that was plainly said, without the stray words after it', async () => {
    expect((await found(`${CLAIM}. But also feedback.`)).drafts).toMatchObject([{ title: CLAIM, body: `${CLAIM}.` }]);
  });

  it.each([
    `${CLAIM}, but that is not what matters in the end, or so we found.`,
    `${CLAIM} -- let me read this out, because I wrote it down.`,
    `We ran the course for a while in the old building by the station, and ${CLAIM.toLowerCase()}.`,
  ])('only offers the one in %j', async (said) => {
    expect(await found(said)).toMatchObject({ drafts: [], heldBack: [{ body: expect.stringMatching(/teaches/) }] });
  });
});

it('leaves out a warm-up that has nothing to do with the claim', async () => {
  const point = 'We lost half the tomatoes in July. Frequent light watering makes tomato plants weaker.';
  const { drafts } = await builtInDrafts(sourceOfNote('Walk.md', `I was on the bus home just now. ${point}`), []);
  expect(drafts).toMatchObject([{ body: point }]);
});

it('only offers a claim whose speaker was groping for words, however short the text', async () => {
  const said =
    "The piano, it's like, practising a piece slowly, it kind of fixes more mistakes than playing it fast does.";
  expect(await builtInDrafts(sourceOfNote('Walk.md', said), [])).toMatchObject({ drafts: [], heldBack: [{}] });
});

describe('what a speaker disowns', () => {
  const MEANT = 'Code freezes make outages worse, because changes pile up.';
  const shown = async (said: string) => {
    const { drafts, heldBack } = await builtInDrafts(
      sourceOfNote('Meeting.md', `Ann: ${said}\n\nBo: Yes.\n\nAnn: Right.`),
      [],
    );
    return [...drafts, ...heldBack].map(({ title, body }) => `${title}: ${body}`);
  };

  it.each([
    'Long checklists prevent mistakes. Sorry, no, I mean the opposite, they hide them.',
    "Long checklists always prevent mistakes, right? Obviously I'm joking.",
    "A lot of people say that long checklists prevent mistakes. That's just wrong.",
    'My old teacher claimed that long checklists prevent mistakes. He was wrong about that.',
    "I used to believe that long checklists prevent mistakes. I don't any more.",
    'Managers assume that long checklists prevent mistakes, which is nonsense.',
  ])('is in no note: %j', async (said) => {
    expect(await shown(`${said} ${MEANT}`)).toEqual([
      `Code freezes make outages worse, because changes pile up: ${MEANT}`,
    ]);
  });

  it('gives way to what follows in the same sentence', async () => {
    const said = "Long checklists prevent mistakes. That's not true, code freezes make outages worse.";
    expect(await shown(said)).toEqual(['Code freezes make outages worse: Code freezes make outages worse.']);
  });

  it('is not every mention of a wrong', async () => {
    expect((await shown(`${MEANT} It is wrong to blame the last change.`))[0]).toContain(MEANT);
  });
});

it.each([
  [
    'Oh god, um, where to start. We planned six weeks and it took, like, five months.',
    'We planned six weeks and it took five months.',
  ],
  ["Hang on, someone's at the door. We planned six weeks for the kitchen.", 'We planned six weeks for the kitchen.'],
])('tidies %j', (text, body) => {
  expect(draftFrom({ text, subpath: '' }, '', []).body).toBe(body);
});
