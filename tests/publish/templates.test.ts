import { saveDraft } from '../../src/app/synthesise';
import { USUAL_HABITS } from '../../src/markdown/note-words';
import { linkTargets } from '../../src/publish/public-notes';
import { publicText } from '../../src/publish/public-text';
import { interviewOf, MemoryParts } from '../support/memory-parts';
import { TEMPLATES } from '../support/zettel-templates';
import { notesOf } from './device';

const SAID = 'A quokka told me that steam keeps the crust soft.';
const DRAFT = { title: 'Steam delays the crust', body: 'It stays soft.', tags: ['quokka'], quotes: [SAID] };
const FILES = { 'Oven.md': '', 'Index.md': '', '202403110915.md': '---\ntitle: Quokka diary\n---\n' };
const PUBLISHED = new Map([['Oven.md', { uri: 'at://oven', title: 'Oven' }]]);
const LINKS = [
  { target: 'Oven.md', relation: 'supports', reason: 'it needs heat.' },
  { target: '202403110915.md', title: 'Quokka diary', relation: 'contradicts', reason: 'quokkas.' },
] as const;

const publicBody = (note: string, habits = USUAL_HABITS) =>
  publicText(note, linkTargets(notesOf(FILES), 'Me.md', PUBLISHED), undefined, habits).body;

async function zettelBy(template: string, linksAs = 'both') {
  const parts = new MemoryParts({ ...FILES, 'Form.md': template });
  Object.assign(parts.settings, { zettelTemplate: 'Form.md', linksAs });
  const [{ path }] = (await saveDraft(DRAFT, interviewOf('Bread', SAID), LINKS, parts)).zettels;
  return parts.files.get(path)!;
}

it.each(Object.entries(TEMPLATES))(
  'a template with %s publishes the idea and its public links alone',
  async (_, template) => {
    expect(publicBody(await zettelBy(template))).toMatch(
      /^(?:[>-] )?It stays soft\.\n\n## Related\n- Oven \(supports\): it needs heat\.$/,
    );
  },
);

it.each([
  ['## Idea-ish', '%% Idea-ish\nquokka %%'],
  ['## Idea-ish', '<div hidden>Idea-ish\n\nquokka</div>'],
  ['## Idea-ish', '> [!quote] Idea-ish\n> quokka\n'],
  ['it needs heat.', 'it needs heat. %%\nquokka\n%%'],
])('what the user hides by turning %j into %j stays hidden', async (line, edited) => {
  const body = publicBody((await zettelBy(TEMPLATES.headings)).replace(line, edited));
  expect([body.includes('It stays soft.'), /quokka/i.test(body)]).toEqual([true, false]);
});

it.each(Object.entries(TEMPLATES))(
  'with %s, links that are properties alone are published too',
  async (_, template) => {
    expect(publicBody(await zettelBy(template, 'properties'))).toMatch(
      /^(?:[>-] )?It stays soft\.\n\n## Related\n- Oven \(supports\)$/,
    );
  },
);

it('leaves out the relations among the properties of the user’s own notes, unless links are kept there', () => {
  const note = '---\nrelated: ["[[Oven]]"]\n---\nText.';
  expect(publicBody(note)).toBe('Text.');
  expect(publicBody(note, { ...USUAL_HABITS, linksAs: 'properties' })).toBe('Text.\n\n## Related\n- Oven (related)');
});

it('withholds the title of a private note that is named by id', () => {
  expect(publicBody('See [[202403110915|Quokka diary]].')).not.toMatch(/quokka|2024/i);
});

it.each([
  ['Verwandte Notizen', {}],
  ['Se även', { heading: 'Se även' }],
])('leaves out the heading %s when all its links are private', (heading, noteWords) => {
  const note = `Text.\n\n## ${heading}\n- [[Index]] (stützt): quokka\nSiehe [[Index]], quokka.\n`;
  expect(publicBody(note, { ...USUAL_HABITS, noteWords })).toBe('Text.');
});
