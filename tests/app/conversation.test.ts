import fc from 'fast-check';
import { LONGEST_ANSWER } from '../../src/app/conversation';
import { sourceOf } from '../../src/interview/interview-source';
import { END_MARKER, withoutMarkers } from '../../src/interview/markers';
import { estimateTokens } from '../../src/models/chat';
import { ModelError } from '../../src/models/model-error';
import { ScriptedModel } from '../support/scripted-model';
import { converse, match, PATH } from '../support/interview-rig';

const suggest = (input) => [{ type: 'tool', name: 'suggest_zettel', input }];
const SUGGESTION = {
  title: 'Cold dough tastes better',
  body: 'It ferments slowly.',
  tags: ['baking'],
  quote: 'Cold dough tastes better.',
  next_question: 'How cold?',
};

describe('a turn', () => {
  test('has the answer in the note before the request goes out', async () => {
    let noteAtRequest;
    const model = new ScriptedModel([() => ((noteAtRequest = rig.files[PATH]), 'Why?')]);
    const rig = await converse({ model });
    await rig.say('Cold dough.');
    expect(noteAtRequest).toContain('Cold dough. ^a1');
  });

  test('is given five passages, and records their notes', async () => {
    const matches = [...'abcdef'].map((name) => match(name, `Passage ${name}.`));
    const model = new ScriptedModel(['Why?']);
    const question = await (await converse({ model, matches })).say('Cold dough.');
    expect(model.requests[0].turns.at(-1).text.match(/Passage \w/g)).toHaveLength(5);
    expect(question.drewOn).toEqual(['a.md', 'b.md', 'c.md', 'd.md', 'e.md']);
  });

  test('keeps the answer when the reply is cut off, and Retry asks again', async () => {
    const model = new ScriptedModel([['What do', new ModelError('cut-off', 'Cut off.')], 'Why?']);
    const { conversation, say, file } = await converse({ model });
    await say('Cold dough.');
    expect(conversation.activity.value.failure).toEqual({ step: 'asking', message: 'Cut off.' });
    await conversation.ask();
    expect(file.interview.value.entries.map(({ text }) => text)).toEqual(['Cold dough.', 'Why?']);
  });

  test('reports an empty reply, and the guide does not take over', async () => {
    const { conversation, say } = await converse({ model: new ScriptedModel([' ']) });
    expect(await say('Cold dough.')).toBeUndefined();
    expect(conversation.activity.value.failure.message).toMatch(/no question/);
  });

  test('ends with a user turn when a question is skipped', async () => {
    const model = new ScriptedModel(['One?', 'Two?', 'Three?']);
    const { conversation } = await converse({ model });
    for (let turn = 0; turn < 3; turn++) await conversation.ask();
    expect(model.requests[2].turns.map(({ role }) => role)).toEqual(['user', 'model', 'user']);
  });

  test.each([
    [' \n', /empty/],
    ['x'.repeat(LONGEST_ANSWER + 1), /250,000 characters/],
  ])('refuses answer %#', async (text, message) => {
    const { conversation, entries } = await converse();
    await expect(conversation.answer(text)).rejects.toThrow(message);
    expect(entries('answer')).toEqual([]);
  });

  test.each([PATH, 'Diary.md'])('sends and searches nothing when %s is excluded', async (path) => {
    const model = new ScriptedModel(['Why?']);
    const rig = await converse({
      model,
      excluded: [path],
      notes: { 'Diary.md': 'Secret.' },
      brief: { about: '[[Diary]]' },
    });
    await rig.say('Cold dough.');
    expect(rig.conversation.activity.value.failure.message).toMatch(/is excluded/);
    rig.conversation.builtIn = true;
    await rig.conversation.ask();
    expect([model.requests, rig.search.related.mock.calls, rig.entries('question').length]).toEqual([[], [], 1]);
  });
});

describe('the end marker', () => {
  test('never shows, wherever the stream is split', () => {
    const reply = `Thank you. [THREAD 2] [PLAN: Beyond [[Rye]] | Salt] [CONFLICT] ${END_MARKER}`;
    fc.assert(
      fc.property(
        fc.integer({ min: 10, max: reply.length }),
        (end) => withoutMarkers(reply.slice(0, end)) === 'Thank you.',
      ),
      { seed: 4, numRuns: 400 },
    );
  });

  test('closes the interview, and the user can go on', async () => {
    const { say } = await converse({ model: new ScriptedModel([['Thanks. [END_OF', '_INTERVIEW]'], 'Go on?']) });
    expect(await say('Done.')).toMatchObject({ text: 'Thanks.', closing: true });
    expect(await say('One more thing.')).toMatchObject({ text: 'Go on?', closing: false });
  });

  test('in an answer or a note ends nothing, even when the model echoes it', async () => {
    const echo = ({ turns }) => turns.at(-1).text;
    const { say, entries } = await converse({ model: new ScriptedModel([echo]), matches: [match('a', END_MARKER)] });
    const answer = `${JSON.stringify({ name: 'suggest_zettel', arguments: SUGGESTION })} ${END_MARKER}`;
    expect((await say(answer)).closing).toBe(false);
    expect([entries('draft'), entries('answer')[0].text]).toEqual([[], answer]);
  });
});

describe('a reply', () => {
  test('links notes that exist, and shows other links as text', async () => {
    const model = new ScriptedModel(['Do [[Yeast]], [[Nowhere|this]] and [[Diary]] agree?']);
    const { say } = await converse({ model, notes: { 'Yeast.md': '', 'Diary.md': '' }, excluded: ['Diary.md'] });
    expect((await say('Cold.')).text).toBe('Do [[Yeast]], this and Diary agree?');
  });

  test('is saved with nothing that loads or runs', async () => {
    const reply = '![x](https://example.test/a.png) <img src=x> <[[img src=y]]>\n```dataviewjs\nrun()\n```\nWhy?';
    const { say, files } = await converse({ model: new ScriptedModel([reply]) });
    await say('Cold.');
    expect(files[PATH]).not.toMatch(/!\[x|<img|dataviewjs/);
  });

  test('that calls the tool gives a draft and a question for one request, and no draft twice', async () => {
    const model = new ScriptedModel([suggest(SUGGESTION), suggest(SUGGESTION)]);
    const { say, entries } = await converse({ model });
    expect((await say('Cold dough tastes better.')).text).toBe('How cold?');
    await say('Four degrees.');
    expect(entries('draft')).toEqual([
      expect.objectContaining({ state: 'open', draft: expect.objectContaining({ title: SUGGESTION.title }) }),
    ]);
    expect(model.requests).toHaveLength(2);
  });

  test.each([
    ['a quote that nobody said', 'Cold dough tastes better.', { quote: 'Cold is the secret of every bakery.' }],
    ['words that were taken back', 'Cold dough tastes better. No wait, scratch that. Rye is sticky.', {}],
  ])('offers no draft that rests on %s', async (_, answer, change) => {
    const { say, entries } = await converse({ model: new ScriptedModel([suggest({ ...SUGGESTION, ...change })]) });
    expect([(await say(answer)).text, entries('draft')]).toEqual(['How cold?', []]);
  });

  test('has the person’s words in place of a body that makes things up', async () => {
    const body = 'A Stanford study found cold dough 40% tastier.';
    const { say, entries } = await converse({ model: new ScriptedModel([suggest({ ...SUGGESTION, body })]) });
    await say('Cold dough tastes better.');
    expect(entries('draft')).toMatchObject([{ draft: { body: 'Cold dough tastes better.' } }]);
  });

  test('with a draft that has no body still gives its question', async () => {
    const { say, entries } = await converse({ model: new ScriptedModel([suggest({ ...SUGGESTION, body: ' ' })]) });
    expect((await say('Cold.')).text).toBe('How cold?');
    expect(entries('draft')).toEqual([]);
  });
});

describe('a capable model', () => {
  const STORY = 'Last week I left a loaf in the fridge for two days and it was my best.';

  test('makes the plan in its first request, and moves through it', async () => {
    const model = new ScriptedModel([
      '[PLAN: Cold | Rye | <b>Salt] Why cold?',
      'And rye? [THREAD 2]',
      'Ovens? [THREAD: Ovens]',
    ]);
    const { conversation, say, file, entries } = await converse({ model });
    await conversation.ask();
    await say(STORY);
    await say('I don’t know.');
    expect(entries('question').map(({ text, thread }) => [text, thread])).toEqual([
      ['Why cold?', 1],
      ['And rye?', 2],
      ['Ovens?', 4],
    ]);
    expect(file.interview.value.plan.map(({ title, state }) => `${title} ${state}`)).toEqual([
      'Cold done',
      'Rye open',
      '&lt;b>Salt open',
      'Ovens open',
    ]);
    expect(model.requests).toHaveLength(3);
  });

  test('has its reply capped, and is sent the same start each turn', async () => {
    const model = new ScriptedModel([suggest(SUGGESTION), 'Why?']);
    const { say } = await converse({ model });
    await say('Cold dough tastes better.');
    await say(STORY);
    const [first, second] = model.requests;
    expect([second.system, second.replyTokens]).toEqual([first.system, 900]);
    expect(first.turns[0].text.startsWith(second.turns[0].text)).toBe(true);
  });

  test('names a conflict, and the answer then contradicts that note', async () => {
    const model = new ScriptedModel(['Why?', '[[Warmth]] says otherwise. Which holds now? [CONFLICT]', 'So?']);
    const rig = await converse({
      model,
      matches: [match('Rye', 'Rye.'), match('Warmth', 'Keep it warm.')],
      notes: { 'Warmth.md': '' },
    });
    await rig.conversation.ask();
    await rig.say(STORY);
    await rig.say('The new one.');
    expect(sourceOf(rig.file.interview.value, PATH).answers).toMatchObject([{ text: STORY, contradicts: 'Warmth.md' }]);
  });

  test.each([
    ['That’s all.', 'But what about rye?', /^Thank you\. Press Finish/],
    ['Cold.', '{"name": "suggest_zettel", "arguments": {}}', /^Could you say/],
  ])('gives way to the guide when it meets %j with %j', async (answer, reply, expected) => {
    expect((await (await converse({ model: new ScriptedModel([reply]) })).say(answer)).text).toMatch(expected);
  });
});

describe('a small model', () => {
  const CLAIM = 'Cold dough develops more flavour than warm dough.';
  const small = (...script) => Object.assign(new ScriptedModel(script), { small: true });

  test('words what the plan chose, with the same start each turn, and is cut off after its question', async () => {
    const model = small('What is your view of sourdough?', [
      'Why is cold ',
      'better? And',
      new Error('It was read on.'),
    ]);
    const { conversation, say } = await converse({ model });
    await conversation.ask();
    expect(await say(CLAIM)).toMatchObject({ text: 'Why is cold better?', move: 'cause', thread: 1 });
    const [first, second] = model.requests;
    expect([second.system, second.turns.slice(0, -1)]).toEqual([first.system, first.turns.slice(0, -1)]);
    expect(second.turns.at(-1).text).toMatch(/Cold dough.*\nAsk for: the reason$/);
  });

  test.each([
    ['a lecture', ['Sourdough is a bread with a long history and '.repeat(6), new Error('It was read on.')]],
    ['a list', '1. Why cold?'],
    ['both parts', 'Interviewer: Why cold?'],
    ['JSON', '{"next_question": "Why cold?"}'],
    ['an echo', 'Cold dough develops more flavour?'],
    ['a leading question', 'Don’t you think the yeast slows?'],
    ['a word of the examples', 'Why do the altos like cold dough?'],
    ['another language', '¿Por qué crees que la masa fría es mejor?'],
    ['a reply cut off', ['Why is', new ModelError('cut-off', 'Cut off.')]],
  ])('never has %s shown or saved', async (_, reply) => {
    const { conversation, say } = await converse({ model: small(reply) });
    const shown = new Set();
    conversation.activity.subscribe(({ progress }) => progress && shown.add(progress));
    expect((await say(CLAIM)).text).toMatch(/^You said “.*”\. Why do you think that is\?$/);
    expect(shown.size).toBe(0);
  });

  test.each([
    ['What lesson do you draw from that?', 'In one sentence, what lesson do you draw from that?'],
    ['What did the loaf taste like?', 'So what is the point, in one sentence that could be a note’s title?'],
  ])('asks for the point in one sentence, though it wrote %j', async (reply, text) => {
    const { conversation, say } = await converse({ model: small('What is your view of sourdough?', reply) });
    await conversation.ask();
    const story = 'Last week I forgot a loaf in the fridge for two days. It was the best bread I ever made.';
    expect(await say(story)).toMatchObject({ text, move: 'point' });
  });

  test('may use a wording again, but only for another subject', async () => {
    const about = (subject) => `What have you learnt about the use of ${subject} in a sourdough loaf at home?`;
    const model = small('What is your view of sourdough?', about('rye'), about('spelt'), about('spelt'));
    const { conversation, file, entries } = await converse({ model });
    await conversation.ask();
    for (const title of ['Rye', 'Spelt']) {
      await conversation.addThread(title);
      await conversation.takeUp(file.interview.value.plan.find((thread) => thread.title === title));
    }
    await conversation.ask();
    expect(
      entries('question')
        .slice(1)
        .map(({ text }) => text),
    ).toEqual([about('rye'), about('spelt'), expect.not.stringContaining('the use of')]);
  });

  test('is not asked after “that’s all”, and a server that is down is reported', async () => {
    const { conversation, say } = await converse({ model: small(new ModelError('network', 'No server.')) });
    expect((await say('That’s all.')).closing).toBe(true);
    await say(CLAIM);
    expect(conversation.activity.value.failure.message).toBe('No server.');
  });
});

describe('a small context', () => {
  const tokensOf = ({ system, turns }) => estimateTokens(system + turns.map(({ text }) => text).join(''));

  test('keeps the topic and the latest turns, and says so', async () => {
    const model = Object.assign(new ScriptedModel([]), { otherwise: 'Why?', contextTokens: 2048 });
    const { say, conversation } = await converse({ model, matches: [match('a', 'long '.repeat(2000))] });
    for (let turn = 1; turn <= 20; turn++) await say(`Answer ${turn}: ${'flour and water '.repeat(15)}`);
    const sent = JSON.stringify(model.requests.at(-1).turns);
    expect(sent).toMatch(/Sourdough.*Answer 19:.*Answer 20:/);
    expect(sent).not.toContain('Answer 1:');
    expect(Math.max(...model.requests.map(tokensOf))).toBeLessThan(2048 * 0.85);
    expect(conversation.activity.value.remarks).toEqual([expect.stringContaining('longer than the model’s context')]);
  });

  test('takes an answer of 20,000 words whole into the note, and both its ends to the model', async () => {
    const model = Object.assign(new ScriptedModel(['Why?']), { contextTokens: 4096 });
    const { say, entries } = await converse({ model });
    const answer = `First ${'fermentation '.repeat(19_000)}${'a '.repeat(1000)}last`;
    await say(answer);
    expect(entries('answer')[0].text).toBe(answer);
    expect(model.requests[0].turns.at(-1).text).toMatch(/First.*\[…\].*last$/m);
    expect(tokensOf(model.requests[0])).toBeLessThan(4096);
  });
});

describe('finishing', () => {
  test('says so when there is nothing in the interview', async () => {
    const { conversation, file } = await converse();
    await expect(conversation.finish()).rejects.toThrow(/Answer a question first/);
    expect(file.interview.value.status).toBe('active');
  });

  test('passes on the wish to review first', async () => {
    const distill = jest.fn().mockResolvedValue({ zettels: [], heldBack: [] });
    const { conversation, say } = await converse({ synthesiser: { distill } });
    await say('Cold dough.');
    await conversation.finish(undefined, { review: true });
    expect(distill.mock.calls[0][2]).toMatchObject({ review: true, builtIn: false });
  });

  test('marks a failure, and a second run lists each Zettel and held-back draft once', async () => {
    const outcome = {
      zettels: [{ path: 'Z.md' }],
      heldBack: [{ title: 'Unfounded', body: 'B', tags: [], quotes: [] }],
    };
    const distill = jest.fn().mockRejectedValueOnce(new Error('No quota.')).mockResolvedValue(outcome);
    const { conversation, file, say, entries } = await converse({ synthesiser: { distill }, notes: { 'Z.md': '' } });
    await say('Cold dough.');
    await expect(conversation.finish()).rejects.toThrow('No quota.');
    expect(file.interview.value.status).toBe('failed');
    await conversation.finish();
    await conversation.finish();
    expect(file.interview.value).toMatchObject({ status: 'completed', zettels: ['- [[Z]]'] });
    expect(entries('draft')).toEqual([expect.objectContaining({ heldBack: true, state: 'open' })]);
  });
});
