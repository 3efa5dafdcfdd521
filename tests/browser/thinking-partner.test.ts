import { FakeGemini } from '../support/fake-gemini';
import { FakeOpenAi } from '../support/fake-openai';
import { eventually, openHost } from '../support/host';
import { geminiAt, sidebarOf } from '../support/sidebar';

const ANSWER = 'One shared buffer is spent more carefully than padding in each task. Everyone can watch it shrink.';
const suggest = (title, body, quote) => ({
  tool: 'suggest_zettel',
  input: { title, body, quote, tags: ['planning'], next_question: 'Who watches?' },
});

let gemini, host, server;
beforeEach(async () => (gemini = await new FakeGemini().start()));
afterEach(() => Promise.all([host.close(), gemini.close(), server?.close()]).then(() => (server = undefined)));

test('drafts are edited, survive a restart, are saved with their links, and are not made again', async () => {
  const buffer = {
    title: 'A shared buffer is spent with care',
    body: 'A shared buffer is spent more carefully than padding in each task.',
    tags: ['planning'],
    evidence: [1, 2],
  };
  const coffee = {
    title: 'Coffee makes meetings shorter',
    body: 'Coffee makes meetings shorter.',
    tags: ['meetings'],
    evidence: [3],
  };
  gemini.reply('Why?', suggest(buffer.title, buffer.body, ANSWER), suggest(coffee.title, coffee.body, coffee.body), {
    json: { zettels: [buffer, coffee] },
  });
  gemini.otherwise = { json: { links: [] } };
  host = await openHost({ vault: 'demo', ...geminiAt(gemini) });
  const sidebar = sidebarOf(host);
  const card = sidebar.el.locator('.zi-draft');
  await sidebar.start('Buffers');
  await sidebar.say(ANSWER);
  expect(gemini.chats).toHaveLength(2);

  await card.getByLabel('Title').fill('');
  await sidebar.button('Save').click();
  await sidebar.shows(/needs a title/);
  await card.getByLabel('Title').fill('A visible buffer lasts');
  await eventually(async () => expect(await sidebar.note()).toContain('A visible buffer lasts'));
  await host.restart();
  await host.command('open-interview');
  expect(await card.getByLabel('Title').inputValue()).toBe('A visible buffer lasts');
  await card.getByLabel('One shared buffer protects a plan').check();
  await sidebar.button('Save').click();
  await sidebar.shows(/Saved: A visible buffer lasts/);
  expect(await host.read('Zettels/A visible buffer lasts.md')).toMatch(
    /#\^a1\|↗[^]*- \[\[One shared buffer protects.*\(related\): /,
  );

  await sidebar.say(coffee.body);
  await sidebar.button('Dismiss').click();
  await sidebar.shows(/Dismissed: Coffee/);
  await sidebar.finish();
  expect(Object.keys(await sidebar.zettels())).toEqual(['Zettels/A visible buffer lasts.md']);
});

test('an answer is made a draft by hand, Finish saves it as edited, and the Undo command shows', async () => {
  host = await openHost();
  const sidebar = sidebarOf(host);
  await sidebar.start('Buffers');
  await sidebar.say(ANSWER);
  await sidebar.button('Make a draft from this answer').click();
  await sidebar.el.getByLabel('Title').fill('Watched slack lasts');
  await sidebar.finish();
  expect(Object.keys(await sidebar.zettels())).toEqual(['Zettels/Watched slack lasts.md']);

  await host.command('undo-last');
  await sidebar.shows(/Undone\./);
  expect(await sidebar.el.locator('.zi-outcome').innerText()).toBe('Undone.');
});

test('a note in the persona folder is a persona', async () => {
  gemini.otherwise = 'Why?';
  host = await openHost({ files: { 'Personas/Gardener.md': 'Compare everything to compost.' }, ...geminiAt(gemini) });
  const sidebar = sidebarOf(host);
  await host.command('open-interview');
  const persona = sidebar.el.getByLabel('Persona');
  expect(await persona.locator('option').allTextContents()).toEqual([
    'Socratic',
    'Devil’s advocate',
    'Curious beginner',
    'Editor',
    'Gardener',
  ]);
  await persona.selectOption({ label: 'Gardener' });
  await sidebar.start('Teams');
  expect(gemini.chats[0].system).toContain('Compare everything to compost.');
});

test('starts from a selection or a loose end, and sends nothing of an excluded note', async () => {
  gemini.otherwise = 'Why?';
  const files = {
    'Tea.md': 'Green tea wants cool water. Black tea wants boiling.',
    'Diary/Tea party.md': 'Quokka: green tea wants cool water.',
  };
  host = await openHost({ vault: 'demo', files, ...geminiAt(gemini, { exclusions: 'Diary' }) });
  const sidebar = sidebarOf(host);
  await host.command('open-interview');
  await sidebar.shows(/no links yet[^]*A stub that[^]*never written/);
  await sidebar.el.locator('.zi-suggested', { hasText: 'Feedback loops' }).click();
  await sidebar.asked(1);
  expect(gemini.chats[0].turns[0].text).toContain('Feedback loops');

  await host.openNote('Tea.md');
  await host.select('Green tea wants cool water.');
  await host.command('interview-about-note');
  await eventually(() => expect(gemini.chats[1]?.text).toContain('Green tea wants cool water.'));
  expect(gemini.chats[1].text).not.toContain('boiling');

  await host.openNote('Diary/Tea party.md');
  await host.command('interview-about-note');
  await sidebar.shows(/is excluded, so nothing was sent/);
  expect(JSON.stringify(gemini.requests)).not.toMatch(/Quokka|Tea party/);
});

test('a local server interviews within its context size, and the cost shows', async () => {
  server = await new FakeOpenAi().start();
  server.otherwise = ['<think>Hm.</think>', 'Why?'];
  host = await openHost({
    settings: {
      chatProvider: 'openai',
      openaiAddress: server.url,
      openaiChatModel: 'fake-chat',
      modelSize: 'large',
      contextTokens: 2048,
    },
  });
  const sidebar = sidebarOf(host);
  await sidebar.start('Bread');
  await sidebar.say(`First. ${'Flour and water. '.repeat(100)}`);
  await sidebar.say(`Second. ${'Salt and patience. '.repeat(100)}`);
  await sidebar.shows(/longer than the model’s context/);
  await sidebar.shows(/3 requests · [\d,]+ tokens/);
  expect(server.chats[2].text).toMatch(/Bread.*Second\./);
  expect([await sidebar.questions.last().innerText(), server.violations]).toEqual(['Why?', []]);
});

test.each([{ sidebarWidth: 300 }, { phone: true }])('is accessible and fits at %j, light and dark', async (size) => {
  host = await openHost({ vault: 'demo', ...size });
  const sidebar = sidebarOf(host);
  const check = async () => {
    for (const theme of ['light', 'dark']) {
      await host.setTheme(theme);
      expect(await host.axe('.zi-interview')).toEqual([]);
    }
    const overflows = (el) =>
      [el, ...el.children].some((one) => one.clientWidth > 1 && one.scrollWidth > one.clientWidth);
    expect(await sidebar.el.evaluate(overflows)).toBe(false);
  };
  await host.command('open-interview');
  await sidebar.shows(/built-in guide[^]*OpenRouter[^]*Gemini[^]*local model/);
  await check();
  await sidebar.start('Buffers');
  await sidebar.say(ANSWER);
  await sidebar.button('Make a draft from this answer').click();
  await sidebar.shows(/Link to/);
  await check();
  await sidebar.finish();
  await check();
});
