import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { parse } from 'yaml';
import { mergeZettel } from '../../src/app/merge-zettel';
import { saveDraft, synthesise } from '../../src/app/synthesise';
import { layOutZettel } from '../../src/app/zettels';
import { changesBetween } from '../../src/markdown/changes';
import { splitFrontmatter } from '../../src/markdown/frontmatter';
import { regionsOf } from '../../src/markdown/regions';
import { addRelated, parseRelated } from '../../src/markdown/related';
import { analyseNote } from '../../src/search/ranking/analyse-note';
import type { Draft } from '../../src/synthesis/source';
import { readZettel } from '../../src/synthesis/zettel-note';
import { matchFor } from '../support/link-styles';
import { INTERVIEW, interviewOf, MemoryParts } from '../support/memory-parts';
import { TEMPLATES } from '../support/zettel-templates';

const SAID = 'Steam keeps the crust soft while the loaf rises.';
const SOURCE = interviewOf('Bread', SAID);
const DRAFT = {
  title: 'Steam delays the crust',
  body: 'It stays soft.\n\nSo it rises.',
  tags: ['baking'],
  quotes: [SAID],
};
const LINK = { target: 'Oven.md', relation: 'supports', reason: 'both speak of heat.' } as const;

function partsWith(template: string) {
  const parts = new MemoryParts({ 'Form.md': template, 'Oven.md': '', 'Index.md': '', 'Salt.md': '' });
  parts.settings.zettelTemplate = 'Form.md';
  return parts;
}

const textBy = async (template: string, draft: Partial<Draft> = {}) =>
  (await layOutZettel({ ...DRAFT, ...draft }, SOURCE, partsWith(template).vault)).text;
const propertiesOf = (text: string) => parse(splitFrontmatter(text).yaml!);

beforeAll(() => jest.useFakeTimers({ now: new Date(2026, 2, 9, 14, 5), doNotFake: ['nextTick', 'setTimeout'] }));
afterAll(() => jest.useRealTimers());

describe.each(Object.entries(TEMPLATES))('a template with %s', (_, template) => {
  async function saved() {
    const parts = partsWith(template);
    const [{ path }] = (await saveDraft(DRAFT, SOURCE, [LINK], parts)).zettels;
    expect(parts.layouts.faults.value).toEqual([]);
    return { parts, path, text: parts.files.get(path)! };
  }

  it('gives a Zettel that reads back without the template’s words', async () => {
    const { path, text } = await saved();
    const { title, body, tags, quotes, source } = readZettel(text, path);
    expect([title, body.replace(/^[- ] /gm, ''), source]).toEqual([DRAFT.title, DRAFT.body, 'Bread']);
    expect([tags, quotes]).toMatchObject([expect.arrayContaining(['baking']), [{ text: SAID }]]);
    expect(parseRelated(text)).toMatchObject([{ linkpath: 'Oven', relation: 'supports', reason: LINK.reason }]);
  });

  it('takes more links by insertion alone, after the first', async () => {
    const { parts, path, text } = await saved();
    const linked = addRelated(text, path, [{ ...LINK, target: 'Salt.md' }], parts.vault);
    expect(changesBetween(text, linked).filter(({ start, end }) => start !== end)).toEqual([]);
    expect(linked).toMatch(/\[\[Oven\]\] \(supports\).*\n(?:> )?- \[\[Salt\]\] \(supports\)/);
  });

  it('leaves its words, and ours, out of the index', async () => {
    const prose = analyseNote((await saved()).text).passages.join('\n');
    expect(prose).toContain('It stays soft.');
    expect(prose).not.toMatch(/-ish|Related|my words|supports|heat|Bread|↗/);
  });

  it('is run a second time without a change, even once the template is gone', async () => {
    const parts = partsWith(template);
    parts.matches = () => [matchFor('Oven', { confident: true })];
    expect((await synthesise(SOURCE, parts, { model: null })).zettels).toMatchObject([
      { links: [{ target: 'Oven.md' }] },
    ]);
    const before = parts.zettels();
    parts.files.delete('Form.md');
    parts.matches = () => [matchFor('Salt', { confident: true })];
    expect((await synthesise(SOURCE, parts, { model: null })).zettels).toMatchObject([{ isNew: false }]);
    expect(parts.zettels()).toEqual(before);
  });

  it('is merged into an older note without its words', async () => {
    const { parts, path } = await saved();
    await mergeZettel(path, 'Oven.md', INTERVIEW, parts);
    expect(parts.files.get('Oven.md')).toBe(`${DRAFT.body}\n\n> [!quote]- In my words\n> ${SAID} [[Bread#^a1|↗]]\n`);
  });

  it('keeps its links when another Zettel is merged into it', async () => {
    const { parts, path } = await saved();
    parts.files.set('Other.md', 'Ice cubes make enough vapour.');
    await mergeZettel('Other.md', path, INTERVIEW, parts);
    const text = parts.files.get(path)!;
    expect(readZettel(text, path).body).toMatch(/So it rises\.\s+Ice cubes make enough vapour\.$/);
    expect(parseRelated(text)).toMatchObject([{ linkpath: 'Oven', relation: 'supports' }]);
  });
});

it('fills a template as the sample of version 2 has it', async () => {
  const parts = partsWith(TEMPLATES.headings.replaceAll('-ish', ''));
  parts.settings.zettelFileName = '{{date:YYYYMMDDHHmm}}';
  parts.settings.linksAs = 'both';
  const [{ path }] = (await saveDraft(DRAFT, SOURCE, [LINK], parts)).zettels;
  expect(parts.files.get(path)).toBe(readFileSync('tests/fixtures/zettel/v2/template.md', 'utf8'));
});

it('counts a line as the user’s once they edit it, but not when a linter or a rename does', async () => {
  const text = (await textBy(TEMPLATES.headings))
    .replace('## Idea-ish', '## **IDEA-ISH**\n')
    .replace('Source-ish: [[Bread]]', 'Source-ish: [[Loaves]]')
    .replace('## Evidence-ish', 'Evidence-ish is thin.');
  expect(readZettel(text, 'Z.md').body).toBe(`${DRAFT.body}\n\nEvidence-ish is thin.`);
});

it('keeps an idea that is its own title', async () => {
  expect(readZettel(await textBy('# {{title}}\n{{body}}', { body: DRAFT.title }), 'Z.md').body).toBe(DRAFT.title);
});

describe('a value stays text', () => {
  const marks = fc.constantFrom(
    ...'" \' : # - [ ] { } | > & * ! % \\ , $& {{body}} {{date}} --- <% %% ` a 1 true'.split(' '),
    ' ',
  );
  const titles = fc.array(marks, { minLength: 1, maxLength: 6 }).map((parts) => parts.join('').trim() || 'a');

  it('in properties, however the placeholder is quoted', () =>
    fc.assert(
      fc.asyncProperty(titles, async (title) => {
        const template = `---\na: {{title}}\nb: "On {{title}}"\nc: ['{{title}}', 2]\nd:\n  e: {{body}}\n---\n{{body}}`;
        const text = await textBy(template, { title, body: 'x\n---\ny: z' });
        expect(propertiesOf(text)).toMatchObject({
          a: title,
          b: `On ${title}`,
          c: [title, 2],
          d: { e: 'x\n---\ny: z' },
        });
        expect(splitFrontmatter(text).yaml).not.toContain('<%');
      }),
      { seed: 1, numRuns: 60 },
    ));

  it.each(['<% tp.file.move("x") %>', '![a](https://example.org/a.png)', '%% a', '#tag', '# A', '[[Salt]]', '$$'])(
    'as the title %s',
    async (title) => {
      const { body } = splitFrontmatter(await textBy('{{title}}\n\n{{body}}', { title, quotes: [] }));
      expect(regionsOf(body)).toEqual([]);
    },
  );

  it.each([
    ['```dataviewjs\ndv.span("{{title}}")\n```', '```dataviewjs\ndv.span("a alert 1 b c")\n```'],
    ['<% "{{title}}" %>', '<% "a alert 1 b c" %>'],
    ['<a title="{{title}}">x</a>', '<a title="a alert 1 b c">x</a>'],
    ['https://example.org/?q={{title}}', 'https://example.org/?q=a%22%3Balert1%3Bb%7Cc'],
    ['| {{title}} | {{tags}} |', '| a");alert(1);b\\|c | #baking |'],
    ['[[{{title}} notes]] ![[{{source}}]]', '[[a);alert(1);b-c notes]] ![[Bread]]'],
  ])('in %j', async (line, written) => {
    expect(await textBy(`{{body}}\n\n${line}`, { title: 'a");alert(1);b|c' })).toContain(`\n${written}\n`);
  });

  it('when it looks like a placeholder', async () => {
    expect(await textBy('{{body}} {{time}} {{ DATE : YYYY }}', { body: '{{title}} $&' })).toContain(
      '\n{{title}} $& 14:05 2026\n',
    );
  });
});

it('leaves properties without a placeholder as they are written', async () => {
  const kept = 'n: 007 # bond\nseen: <% tp.date.now("YYYY") %>\n';
  expect(await textBy(`\uFEFF\r\n---\n${kept}day: {{date}}\n---\n{{body}}`.replaceAll(/\r?\n/g, '\r\n'))).toContain(
    `---\n${kept}day: 2026-03-09\n`,
  );
});

it.each([
  ['', /needs \{\{body\}\}/],
  ['{{body}} {{titel}}', /\{\{titel\}\} is none of/],
  ['---\na: {{autor}}\n---\n{{body}}', /\{\{autor\}\} is none of|not valid YAML/],
  ['---\na: b\nc: "d\n---\n{{body}}', /not valid YAML, near line \d/],
  ['---\na: b\n{{body}}', /closing ---/],
  ['---\n- a\n---\n{{body}}', /not a list of names/],
  ['---\n{{title}}: a\n---\n{{body}}', /name cannot hold/],
  ['---\ninterview: "{{source}}"\n---\n{{body}}', /“interview” has a meaning/],
  ['{{body}}\n```\n{{quote}}\n```', /\{\{quote\}\} cannot stand in a block of code/],
  ['%% {{body}} %%', /cannot stand in a comment/],
  ['{{body}}\n```', /never closed/],
])('names the faulty template %j, and uses the usual layout', async (template, fault) => {
  const parts = partsWith(template);
  const { text } = await layOutZettel(DRAFT, SOURCE, parts.vault);
  expect(text).toBe((await layOutZettel(DRAFT, SOURCE, new MemoryParts().vault)).text);
  expect(parts.layouts.faults.value).toEqual([expect.stringMatching(/^The Zettel template “Form” was not used\. /)]);
  expect(parts.layouts.faults.value[0]).toMatch(fault);
});
