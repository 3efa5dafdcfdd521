import { readFileSync } from 'node:fs';
import { sourceOf } from '../../src/interview/interview-source';
import { PERSONAS } from '../../src/interview/personas';
import { builtInDrafts } from '../../src/synthesis/built-in/drafts';
import { converse, match, PATH } from '../support/interview-rig';

const CLAIM = 'I think cold dough develops more flavour than warm dough.';
const STORY =
  'So last week I, um, forgot a loaf in the fridge for two days and we all thought it was ruined. It was the best bread I ever made, honestly.';
const POINT = 'Time gives bread more flavour than any ingredient.';

async function interviewed(answers, options = {}) {
  const rig = await converse(options);
  await rig.conversation.ask();
  for (const answer of answers) await rig.say(answer);
  const questions = rig.entries('question');
  const { plan } = rig.file.interview.value;
  return { ...rig, questions, last: questions.at(-1), plan, source: sourceOf(rig.file.interview.value, PATH).answers };
}

async function zettelsOf(answers) {
  const { source } = await interviewed(answers);
  return (await builtInDrafts({ path: PATH, topic: 'Sourdough', answers: source }, [])).drafts;
}

/** Tells a story, or gives its point when asked, until the guide winds up. */
async function toTheEnd(brief) {
  const rig = await converse({ brief });
  await rig.conversation.ask();
  for (let last = rig.entries('question').at(-1); !last.closing && rig.entries('answer').length < 60;)
    last = await rig.say(last.move === 'point' ? POINT : STORY);
  return rig;
}

describe('the plan', () => {
  test.each([
    [5, 3],
    [10, 4],
    [20, 5],
    [undefined, 5],
  ])('of %s minutes has %i threads, and is in the note', async (minutes, count) => {
    const { files } = await interviewed([], { brief: { minutes } });
    expect(files[PATH].match(/^> - \[ \] /gm)).toHaveLength(count);
  });

  test('winds up by itself, and later for a longer interview', async () => {
    const turns = [];
    for (const minutes of [5, 10, 20, undefined]) turns.push((await toTheEnd({ minutes })).entries('answer').length);
    expect(turns[0]).toBeLessThan(turns[1]);
    expect(turns[1]).toBeLessThan(turns[2]);
    expect(turns[3]).toBeLessThan(30);
  });

  test.each(Object.keys(PERSONAS))('%s asks one question a turn, and none twice', async (persona) => {
    const asked = (await toTheEnd({ persona })).entries('question').map(({ text }) => text);
    expect(new Set(asked).size).toBe(asked.length);
    for (const text of asked) expect(text).toMatch(/^[^?{]+\?[^?{]*$/);
  });

  test('each persona opens in its own way, and meets the same words with a probe of its own', async () => {
    const all = await Promise.all(Object.keys(PERSONAS).map((persona) => interviewed([CLAIM], { brief: { persona } })));
    for (const turn of [0, 1]) expect(new Set(all.map(({ questions }) => questions[turn].text)).size).toBe(4);
  });

  test('has the questions of the user’s own persona as threads, asked word for word', async () => {
    const notes = { 'Personas/Gran.md': '---\ntags: x\n---\nBe kind.\n- Would you feed it to a guest?' };
    const { last } = await interviewed([STORY, POINT], { notes, brief: { persona: 'Personas/Gran.md' } });
    expect(last.text).toBe('Would you feed it to a guest?');
  });

  test('takes a thread of the user’s next, skips one, and turns to one that they pick', async () => {
    const { conversation, file, entries } = await interviewed([]);
    await conversation.addThread('Rye %%x%% <b>');
    await conversation.skip(file.interview.value.plan[0]);
    expect(entries('question').at(-1)).toMatchObject({ thread: 5, text: expect.stringMatching(/^Let’s turn to “Rye/) });
    await conversation.takeUp(file.interview.value.plan[0]);
    expect(entries('question').at(-1).thread).toBe(1);
    expect(file.interview.value.plan.map(({ state }) => state)).toEqual(Array(5).fill('open'));
  });

  test('gains a thread for something said in passing', async () => {
    const { last, plan } = await interviewed([`${STORY} And don’t get me started on oven thermometers.`, POINT]);
    expect([last.text, plan.at(-1).title]).toEqual([
      expect.stringContaining('“oven thermometers”'),
      'Oven thermometers',
    ]);
  });

  test.each(['Then we waited another week for the flour.', 'The tin was dented too.'])(
    'gains none for %j',
    async (more) => {
      expect((await interviewed([`${STORY} ${more}`, POINT])).plan).toHaveLength(4);
    },
  );

  test('never runs out, or asks the same twice running, when the user asks for another question', async () => {
    const { conversation, entries } = await interviewed([CLAIM]);
    for (let skip = 0; skip < 40; skip++) await conversation.ask();
    const asked = entries('question').map(({ text }) => text);
    expect(asked).toHaveLength(42);
    asked.forEach((text, index) => expect([text, '']).not.toContain(asked[index + 1]));
  });

  test('is made for an interview of format 1, which goes on from its last answer with every word kept', async () => {
    const before = readFileSync(`${__dirname}/../fixtures/interview/v1.md`, 'utf8');
    const { say, files, file } = await converse({ notes: { [PATH]: before } });
    expect((await say(STORY)).move).toMatch(/cause|clarify|evidence/);
    expect(files[PATH]).toContain(before.slice(before.indexOf('> [!selection]'), before.indexOf('## Zettels\n- ')));
    expect(files[PATH]).toMatch(/^---\ninterview: 2\n/);
    expect(sourceOf(file.interview.value, PATH).answers.map(({ thread }) => thread)).toEqual([
      undefined,
      undefined,
      '1',
    ]);
  });
});

describe('the point', () => {
  test('is asked for once a thread has substance, marks it done, and reaches the synthesis', async () => {
    const { questions, plan, source } = await interviewed([
      STORY,
      `Hmm. I guess the point is that ${POINT}`,
      'No idea',
    ]);
    expect(questions.map(({ move }) => move)).toEqual(['open', 'point', 'limit', 'turning']);
    expect(plan[0].state).toBe('done');
    expect(source).toMatchObject([
      { text: STORY, thread: '1' },
      { text: POINT, thread: '1', isPoint: true, subpath: '#^a2' },
    ]);
  });

  test('waits for a reason, and a claim already made needs only a yes', async () => {
    const { questions, source } = await interviewed([CLAIM, 'The yeast slows down while the bacteria work on.', 'Yes']);
    expect(questions[1].text).toBe(
      'You said “cold dough develops more flavour than warm dough”. Why do you think that is?',
    );
    expect(questions[2].move).toBe('confirm');
    expect(source.map(({ text, isPoint, thread }) => [text, isPoint, thread])).toEqual([
      ['cold dough develops more flavour than warm dough.', true, '1'],
      ['The yeast slows down while the bacteria work on.', undefined, '1'],
    ]);
  });

  test.each([
    [
      'Kylmä taikina maistuu paremmalta kuin lämmin.',
      'Jätin viime viikolla taikinan jääkaappiin kahdeksi päiväksi.',
      'Aika on leivän tärkein ainesosa.',
    ],
    [
      '冷たい生地のほうが味が良くなると思います。',
      '先週、冷蔵庫に二日間入れておいたら最高の出来でした。',
      '時間がパンの味を決める。',
    ],
  ])('is taken in a language that the guide does not know: %s', async (...answers) => {
    expect((await interviewed(answers)).source.at(-1)).toMatchObject({ text: answers[2], isPoint: true });
  });

  test.each([
    'It just needs longer.',
    'That really helps the crust.',
    `${STORY} ${STORY}`,
    'Last week I left a loaf out all night.',
    'The cold, mostly. We never planned for it.',
    'My sister baked a rye loaf. Nobody ate it.',
  ])('is asked for once more after %j', async (attempt) => {
    const { questions, source } = await interviewed([STORY, attempt, POINT]);
    expect(questions[2].move).toBe('sharpen');
    expect(source.filter(({ isPoint }) => isPoint).map(({ text }) => text)).toEqual([POINT]);
  });

  test.each([
    ['hmm I dunno, I guess that time makes the flavour', 'time makes the flavour'],
    ['Um, time matters more than flour? Something like that.', 'time matters more than flour'],
    ['that it’s not the flour it’s the wait', 'it’s not the flour it’s the wait'],
    ['The time in the fridge makes the flavour.', 'The time in the fridge makes the flavour.'],
    ['I bake better when I wait.', 'I bake better when I wait.'],
    ['dunno, that waiting feels like nothing and does the work', 'waiting feels like nothing and does the work'],
    ['um. time makes the flavour i guess', 'time makes the flavour'],
    ['Time makes the flavour, I think.', 'Time makes the flavour'],
    ['Time matters more than I think.', 'Time matters more than I think.'],
    ['Not sure, you get what you wait for', 'you get what you wait for'],
    ['It’s better to wait than to knead.', 'It’s better to wait than to knead.'],
  ])('is heard in %j', async (answer, text) => {
    expect((await interviewed([STORY, answer])).source.at(-1)).toMatchObject({ text, isPoint: true });
  });

  test('is put to the test if it came unquestioned, but not in every thread', async () => {
    const { questions, source } = await interviewed([STORY, POINT, 'Rye goes too sour after a day.', STORY, POINT]);
    expect(questions.map(({ move }) => move)).toEqual(['open', 'point', 'limit', 'turning', 'point', 'trouble']);
    expect(questions[2].text).toBe(`You said “${POINT.slice(0, -1)}”. When is that not true?`);
    expect(source[2]).toMatchObject({ text: 'Rye goes too sour after a day.', thread: '1' });
  });

  test('keeps a story when only its reason is taken back', async () => {
    const story = 'Last week my loaves came out flat and pale because the starter was tired.';
    const { source } = await interviewed([story, 'No wait, it wasn’t the starter.']);
    expect(source[0].text).toBe('Last week my loaves came out flat and pale');
  });

  test.each([
    ['I blamed the oven. Actually no, that’s not it, the starter was tired.', 'the starter was tired.'],
    ['ugh where do I start. the oven was cold. no wait. the starter was tired', 'the starter was tired'],
  ])('has only what stands of %j', async (answer, text) => {
    expect((await interviewed([answer])).source).toMatchObject([{ text }]);
  });

  test.each([
    [
      'when the baker has no idea what they want. then it goes sour',
      'When the baker has no idea what they want. Then it goes sour.',
    ],
    ['maybe in a heatwave? then the dough goes sour', 'Maybe in a heatwave? Then the dough goes sour.'],
  ])('has the answer %j in its Zettel, after the question that tested it', async (answer, text) => {
    expect((await zettelsOf([STORY, POINT, answer])).map(({ body }) => body.split('\n\n').at(-1))).toEqual([
      `*When is that not true?* ${text}`,
    ]);
  });

  test('keeps the one story that it sums up, though they have no word in common', async () => {
    const story =
      'Desde que vivo sola cocino fatal. Compro un manojo de cilantro y se pudre en la nevera. Todo viene en paquetes para familias y al final ceno tostadas.';
    expect(await zettelsOf([story, 'Pues no sé, que el problema no es cocinar sino comprar.'])).toMatchObject([
      { title: 'El problema no es cocinar sino comprar', body: expect.stringContaining(story) },
    ]);
  });

  test('does not swallow a claim about something else', async () => {
    const { source } = await interviewed(['Rye needs more water than wheat because the bran soaks up so much.', POINT]);
    expect(source.map(({ thread }) => thread)).toEqual([undefined, '1']);
  });

  test('is asked for again when it is taken back', async () => {
    const better = 'Cold gives bread more flavour than time alone.';
    const { questions, source } = await interviewed([STORY, POINT, 'No wait, scratch that.', better]);
    expect(questions.slice(3)).toMatchObject([
      { move: 'point', thread: 1, text: expect.stringMatching(/took back/) },
      { thread: 2 },
    ]);
    expect(source.map(({ text }) => text)).toEqual([STORY, better]);
  });
});

describe('what is no answer', () => {
  test.each([
    [['I don’t know'], /from the side/],
    [['dunno', 'No idea, sorry.'], /^We can leave that open\. On “Sourdough”/],
    [[CLAIM, 'Not sure really'], /one better sentence/],
    [[CLAIM, 'Is rye any different?'], /your own best guess/],
    [['what do you mean?'], /^Let me put it another way\. When you think of “Sourdough”/],
    [['can you give me an example?'], /^Let me put it another way/],
    [[CLAIM, 'why are you asking me that'], /^Let me put it another way\. .*(?:one time|last see)/],
    [[CLAIM, 'how should I know what rye does'], /your own best guess/],
    [['how many more questions are there?'], /^We have 4 of 4 threads to go.* “Sourdough”/],
    [['skip', 'Are we nearly done?'], /^We have 3 of 4 threads to go/],
    [['hi'], /from the side/],
    [['not sure where to start'], /from the side/],
    [['skip', 'I don’t know, nothing really surprised me'], /^We can leave that open/],
    [['skip', 'I never changed my mind'], /^We can leave that open/],
    [[STORY, 'There isn’t really a point'], /surprised you/],
    [[STORY, 'Couldn’t tell you really.'], /surprised you/],
    [[STORY, 'Beats me.'], /surprised you/],
    [[STORY, 'I wish I knew'], /surprised you/],
    [[CLAIM, 'what do you mean by why, like the chemistry or my own reasons?'], /^Let me put it another way/],
    [[CLAIM, 'ok I think that’s about all I have, need to make dinner'], /Press Finish/],
    [[CLAIM, 'Right, I should get going. Thanks, this helped'], /Press Finish/],
    [[CLAIM, 'no more for today'], /Press Finish/],
    [[CLAIM, 'So, das reicht mir für heute.'], /Press Finish/],
    [[CLAIM, 'that’s a stupid question'], /surprised you/],
    [[CLAIM, 'nope I’m good thanks'], /Press Finish/],
    [[STORY, 'What do you mean by the point?'], /^Let me put it another way\..* one sentence/],
    [[CLAIM, 'Next question please'], /surprised you/],
    [['That’s all'], /Press Finish/],
  ])('%j is met with %s, and left out of the source', async (answers, expected) => {
    const { last, source } = await interviewed(answers);
    expect(last.text).toMatch(expected);
    expect(source.map(({ text }) => text)).toEqual(answers.filter((one) => one === CLAIM || one === STORY));
  });

  test('“that’s all” ends it with no further question, and a last point still counts', async () => {
    const { questions, source } = await interviewed([`${STORY} Anyway, that’s all.`, POINT]);
    expect(questions.slice(1)).toMatchObject(Array(2).fill({ closing: true, text: expect.not.stringContaining('?') }));
    expect(source).toMatchObject([{ text: STORY }, { text: POINT, isPoint: true }]);
  });

  test.each([
    STORY,
    'We had this one project where nobody owned the build and it broke every single week.',
    'No wait that’s not quite right, it wasn’t nobody.',
    'It’s kind of like, you know, the thing with the stuff.',
    'My neighbour brought over a loaf.',
  ])('nothing is quoted back from %j', async (answer) => {
    expect((await interviewed([answer])).last.text).not.toContain('“');
  });
});

test.each([
  ['Creo que la masa fría da más sabor que la masa caliente.', /^Dijiste «la masa fría da más sabor/],
  ['Ich glaube, kalter Teig schmeckt besser als ein warmer.', /^Du sagst: „kalter Teig/],
  ['Je pense que la pâte froide a plus de goût.', /^Vous dites «.la pâte froide/],
  ['Eu acho que a massa fria tem muito mais sabor.', /^Você disse “a massa fria/],
  ['我觉得低温发酵的面团味道更好。', /^你说“低温发酵的面团味道更好”/],
])('follows the user into the language of %j', async (answer, expected) => {
  expect((await interviewed([answer])).last.text).toMatch(expected);
});

test.each([
  ['Le télétravail', /^Let’s think/],
  ['Le travail dans les bureaux', /^(?!Let’s|Pensemos)/],
  ['El trabajo y la familia', /^Pensemos/],
])('opens in the language of the topic %j only if that is clear', async (topic, expected) => {
  expect((await interviewed([], { brief: { topic } })).last.text).toMatch(expected);
});

describe('memory', () => {
  const OLD = 'Sourdough needs a warm kitchen';
  const oldNote = { notes: { [`${OLD}.md`]: 'A warm kitchen gives sourdough its rise.' } };
  const matching = { ...oldNote, matches: [match(OLD, 'A warm kitchen gives sourdough its rise.')] };

  test('quotes what that note holds, rather than a story in it', async () => {
    const passage = 'My aunt kept her sourdough by the stove. Warmth gives a loaf its rise.';
    const { last } = await interviewed([], { notes: { [`${OLD}.md`]: passage }, matches: [match(OLD, passage)] });
    expect(last.text).toContain('“Warmth gives a loaf its rise”');
  });

  test('starts from the note that the vault has on the topic, instead of asking for it again', async () => {
    const { last, plan } = await interviewed([], matching);
    expect(last.text).toBe(
      `In [[${OLD}]] you wrote “A warm kitchen gives sourdough its rise”. What have you found since that goes further?`,
    );
    expect(plan.map(({ angle }) => angle)).toEqual(['beyond', 'turning', 'trouble', 'practice']);
  });

  test('does not quote a note’s title straight after its link', async () => {
    const title = 'Sourdough needs a warm kitchen';
    const { last } = await interviewed([], {
      matches: [match(title, `${title}.`)],
      notes: { [`${title}.md`]: `${title}.` },
    });
    expect(last.text).toBe(`You already have [[${title}]]. What have you found since that goes further?`);
  });

  test('starts from a note for a thread of the user’s', async () => {
    const matches = (text) => (text === 'warm kitchens' ? matching.matches : []);
    const { conversation, say } = await interviewed([STORY], { ...oldNote, matches });
    await conversation.addThread('warm kitchens');
    expect((await say(POINT)).text).toContain(`In [[${OLD}]]`);
  });

  test('searches with the whole thread', async () => {
    const { search } = await interviewed([CLAIM, 'Because it takes longer.']);
    expect(search.related.mock.calls.at(-1)[0].text).toBe(`${CLAIM} Because it takes longer.`);
  });

  test('takes up what an earlier interview left open, and not what it settled', async () => {
    const first = await interviewed([STORY, POINT, 'No idea', STORY, POINT]);
    await first.conversation.addThread('Rye');
    const { plan } = await interviewed([], { earlier: [first.file.interview.value] });
    expect(plan.map(({ title }) => title)).toEqual([
      'Rye',
      'What goes wrong?',
      'What works?',
      'Where are others wrong?',
    ]);
  });

  test('raises a close note with its own words, and never a weak or chance one', async () => {
    const matches = [
      match('Tyres', 'Yeast slows down the bacteria on tyres.', 'weak'),
      match('Traffic', 'Rain slows the traffic down.'),
      match('Yeast', 'It is a fungus. Cold slows yeast more than bacteria.'),
    ];
    const { last } = await interviewed(['In the cold the yeast slows while the bacteria work on.'], {
      matches,
      notes: { 'Yeast.md': '' },
    });
    expect(last).toMatchObject({
      drewOn: ['Yeast.md'],
      text: expect.stringContaining('“Cold slows yeast more than bacteria”'),
    });
  });

  test.each([
    ['A warm kitchen does not give sourdough flavour.', false],
    ['A cold night does not give sourdough flavour.', true],
  ])('takes %j to go against a comparison: %s', async (answer, isConflict) => {
    const title = 'A cold night gives sourdough more flavour than a warm kitchen';
    const vault = { notes: { [`${title}.md`]: 'Try it.' }, matches: [match(title, 'Try it.')] };
    expect((await interviewed([answer], vault)).last.move === 'conflict').toBe(isConflict);
  });

  test('raises a note that is close in meaning, though its words differ', async () => {
    const close = { ...match('Microbes', 'Chill favours the souring kind.'), evidence: { similarity: 0.7 } };
    const { last } = await interviewed([CLAIM], { matches: (text) => (text === CLAIM ? [close] : []) });
    expect(last.drewOn).toEqual(['Microbes.md']);
  });

  test.each([
    ['The new one.', `${OLD}.md`, 1],
    ['I was wrong back then, the fridge works every time.', `${OLD}.md`, 2],
    ['Both, it depends.', undefined, 1],
    ['I don’t know.', undefined, 1],
    ['The note still holds.', undefined, 0],
  ])('asks which holds when an answer denies a note, and hears %j', async (verdict, contradicts, answers) => {
    const { questions, source } = await interviewed(
      ['Sourdough doesn’t need a warm kitchen at all.', verdict],
      matching,
    );
    expect(questions[1]).toMatchObject({ move: 'conflict', text: expect.stringMatching(/Which holds now\?$/) });
    expect(questions[2].move === 'point').toBe(answers > 0);
    expect(source.map((answer) => answer.contradicts)).toEqual(Array(answers).fill(contradicts));
  });

  test.each([
    ['Recalling beats rereading', 'For poems, rereading beats recalling.', true],
    ['Recalling beats rereading', 'Recalling beats rereading, but it is not fun.', false],
    ['Small teams decide better than big teams', 'Big teams decide worse than small teams.', false],
    ['Deadlines sharpen work', 'I used to think deadlines sharpen work.', true],
    ['Deadlines sharpen work', 'I never work on Sundays.', false],
  ])('%j against %j is a conflict: %s', async (title, answer, isConflict) => {
    const { last } = await interviewed([answer], { matches: [match(title, '')] });
    expect(last.move === 'conflict').toBe(isConflict);
  });
});
