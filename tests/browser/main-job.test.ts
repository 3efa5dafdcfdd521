import { parse } from 'yaml';
import { splitFrontmatter } from '../../src/markdown/frontmatter';
import { titleOf } from '../../src/markdown/paths';
import { lackingApis } from '../../tools/lint/old-ios.cjs';
import { FakeGemini } from '../support/fake-gemini';
import { eventually, openHost } from '../support/host';
import { geminiAt, sidebarOf } from '../support/sidebar';

const ANSWERS = [
  'I think my estimates slip because I only picture the work going smoothly. Interruptions never make it into the plan.',
  'Padding each task does not protect a plan, since the work grows to fill the time. One shared buffer at the end survives much better.',
  'A forecast should start from how long similar past projects took. Imagination is a poor witness.',
];

/** Checks what every finished interview must leave, and gives the older notes that gained a backlink. */
async function checkVault(host, before) {
  const sidebar = sidebarOf(host);
  const zettels = await sidebar.zettels();
  const note = await sidebar.note();
  expect(note).toContain('status: completed');
  for (const [path, text] of Object.entries(zettels)) {
    const { tags, source } = parse(splitFrontmatter(text).yaml);
    expect([1, 2, 3, 4, 5]).toContain(tags.length);
    expect(source).toMatch(/^\[\[.*Why estimates slip\]\]$/);
    const [, quote, answer] = /^> (.*) \[\[.*#\^a(\d)\|↗\]\]$/m.exec(text);
    expect(ANSWERS[answer - 1]).toContain(quote);
    expect(note).toContain(`- [[${titleOf(path)}]]`);
    await eventually(async () => expect(await host.unresolvedLinks(path)).toEqual([]));
  }
  expect(await host.files()).toMatchObject(before);

  const linked = [];
  for (const path of Object.keys(before)) {
    if ((await host.backlinks(path)).some((from) => from in zettels)) linked.push(path);
  }
  return linked;
}

test('from a topic to backlinks, with the built-in guide and the on-device model', async () => {
  const host = await openHost({ vault: 'demo', lacking: lackingApis() });
  const before = await host.files();
  const sidebar = sidebarOf(host);
  await host.command('open-interview');
  await sidebar.el.getByRole('button', { name: /^Download/ }).click();
  await eventually(async () => {
    const { notes, embedded } = JSON.parse(await host.cli('status'));
    expect(embedded).toBeGreaterThan(25);
    expect(embedded).toBe(notes);
  });

  await sidebar.start('Why estimates slip');
  await sidebar.shows(/Built-in guide/);
  for (const answer of ANSWERS) await sidebar.say(answer);
  await sidebar.finish();

  expect(Object.keys(await sidebar.zettels())).toHaveLength(3);
  const linked = await checkVault(host, before);
  expect(linked).toContain('Planning/One shared buffer protects a plan better than padded tasks.md');
  expect(linked.filter((path) => !path.startsWith('Planning/'))).toEqual([]);

  await sidebar.button('Undo').click();
  await eventually(async () => expect(await sidebar.zettels()).toEqual({}));
  await eventually(async () => expect(await sidebar.note()).not.toContain('## Zettels'));
  expect(await sidebar.note()).toContain(ANSWERS[2]);
  await host.close();
}, 300_000);

test('from a topic to backlinks, with the Gemini SDK, for one request a turn and two to finish', async () => {
  const gemini = await new FakeGemini().start();
  const zettels = [
    {
      title: 'Plans leave out interruptions',
      body: 'I picture only the smooth path.',
      tags: ['Planning'],
      evidence: [2, 1],
    },
    {
      title: 'Padding fails: the work grows to fill it',
      body: 'Work grows into the padding of each task.',
      tags: ['planning', 'slack time'],
      evidence: [3],
    },
    {
      title: 'Elephants never miss a deadline',
      body: 'They plan by the moon.',
      tags: ['elephants'],
      evidence: [99],
    },
  ];
  const linkEachCandidate = ({ turns }) => {
    const { tasks } = JSON.parse(turns.at(-1).text);
    const links = tasks.flatMap(({ note, candidates }) =>
      candidates.map((to) => ({ from: note, to, relation: 'supports', reason: 'Both are about slack.' })),
    );
    return { json: { links } };
  };
  gemini.reply(
    'What slips?',
    ['Does that extend ', "[[Parkinson's law]]?"],
    'What then?',
    ['Thank you. [END_OF_', 'INTERVIEW]'],
    { json: { zettels } },
    linkEachCandidate,
  );
  const host = await openHost({ vault: 'demo', ...geminiAt(gemini) });
  const before = await host.files();
  const sidebar = sidebarOf(host);

  await sidebar.start('Why estimates slip');
  for (const answer of ANSWERS) await sidebar.say(answer);
  await sidebar.shows(/last question/);
  expect(gemini.chats[2].text).toContain('One shared buffer protects a plan');
  await sidebar.shows(/Drew on \d notes/);
  await sidebar.finish();

  expect(Object.keys(await sidebar.zettels())).toHaveLength(2);
  expect(await checkVault(host, before)).toContain(
    'Planning/One shared buffer protects a plan better than padded tasks.md',
  );
  await sidebar.shows(/Held back\. Its quote is not in your text/);
  await sidebar.shows(/6 requests · [\d,]+ tokens/);
  expect((await sidebar.el.innerText()) + (await sidebar.note())).not.toContain('END_OF');
  expect(gemini.chats.map(({ model }) => model)).toEqual([
    ...Array(4).fill('gemini-flash-latest'),
    ...Array(2).fill('gemini-pro-latest'),
  ]);
  expect(gemini.violations).toEqual([]);

  await sidebar.el.locator('.zi-question a.internal-link').click();
  await eventually(async () => expect(await host.activePath()).toBe("Planning/Parkinson's law.md"));
  await host.close();
  await gemini.close();
});
