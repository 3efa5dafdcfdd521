import { layOutZettel } from '../../src/app/zettels';
import { shownTitle, statedTitle } from '../../src/markdown/note-title';
import { publicTitle } from '../../src/publish/survey';
import { readZettel } from '../../src/synthesis/zettel-note';
import { interviewOf, MemoryParts } from '../support/memory-parts';

beforeAll(() => jest.useFakeTimers({ now: new Date(2026, 2, 9, 23, 58, 59) }));
afterAll(() => jest.useRealTimers());

async function laidOut(pattern: string, titles: string[], files: Record<string, string> = {}) {
  const parts = new MemoryParts(files);
  parts.settings.zettelFileName = pattern;
  const zettels: { path: string; text: string }[] = [];
  for (const title of titles) {
    const reserved = zettels.map(({ path }) => path);
    zettels.push(
      await layOutZettel({ title, body: 'So.', tags: [], quotes: [] }, interviewOf('B'), parts.vault, reserved),
    );
  }
  return {
    zettels,
    names: zettels.map(({ path }) => path.slice('Zettels/'.length, -'.md'.length)),
    faults: parts.layouts.faults.value,
  };
}

it.each([
  ['{{date:YYYYMMDDHHmm}}', ['202603092358', '202603092359', '202603100000']],
  ['{{date:YYYYMMDDHHmm}} {{title}}', ['202603092358 A', '202603092359 B-C', '202603100000 A']],
  ['{{title}} ({{date:YYMMDD}}-{{time:HHmmss}}).md', ['A (260309-235859)', 'B-C (260309-235900)', 'A (260309-235901)']],
  ['{{date}} {{time}} {{title}}', ['2026-03-09 23-58 A', '2026-03-09 23-59 B-C', '2026-03-10 00-00 A']],
  ['{{date}} {{title}}', ['2026-03-09 A', '2026-03-09 B-C', '2026-03-09 A 2']],
  ['../{{date:YYYY/MM}}/{{title}}', ['2026/03/A', '2026/03/B-C', '2026/03/A 2']],
  [' ', ['A', 'B-C', 'A 2']],
])('%s names the Zettels of one run apart', async (pattern, names) => {
  expect(await laidOut(pattern, ['A', 'B/C', 'A'])).toMatchObject({ names, faults: [] });
});

it('passes over an id that any note of the vault has', async () => {
  const files = { 'Inbox/202603092358 Milk.md': '', '202603092359.md': '' };
  expect((await laidOut('{{date:YYYYMMDDHHmm}} {{title}}', ['A'], files)).names).toEqual(['202603100000 A']);
});

it('cuts a long title and not the id after it', async () => {
  const [name] = (await laidOut('{{title}} {{date:YYYYMMDDHHmm}}', ['word '.repeat(60)])).names;
  expect(name).toMatch(/word 202603092358$/);
});

it.each([
  '{{date:YYYYMMDDHHmm}}',
  'Z{{date:YYYYMMDDHHmmss}}',
  '{{date}}-{{time:HHmm}}',
  '{{date:YYYYMMDDHHmm}} - {{title}}',
])('a Zettel named %s keeps its title', async (pattern) => {
  const title = 'Salt slows yeast 2:1';
  const [{ path, text }] = (await laidOut(pattern, [title])).zettels;
  expect([readZettel(text, path).title, publicTitle(path, text)]).toEqual([title, title]);
  expect(shownTitle(path, statedTitle(text))).toContain('Salt slows yeast');
});

it.each([
  ['{{body}}', /\{\{body\}\} cannot be part/],
  ['{{title}', /lacks its partner/],
  ['Idea', /needs \{\{title\}\}/],
  ['{{date}}', /needs \{\{title\}\}/],
  ['{{title}}/index', /needs \{\{title\}\}/],
])('names the faulty pattern %s, and uses the title', async (pattern, fault) => {
  expect(await laidOut(pattern, ['A'])).toMatchObject({ names: ['A'], faults: [expect.stringMatching(fault)] });
});
