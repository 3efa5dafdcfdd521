import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { mergeZettel } from '../../src/app/merge-zettel';
import { saveDraft } from '../../src/app/synthesise';
import { changesBetween } from '../../src/markdown/changes';
import { splitFrontmatter } from '../../src/markdown/frontmatter';
import { type NoteHabits, RELATIONS, USUAL_HABITS, wordFault, wordsFor } from '../../src/markdown/note-words';
import { addRelated, type Link, parseRelated, withLinkProperties } from '../../src/markdown/related';
import { analyseNote } from '../../src/search/ranking/analyse-note';
import { readZettel } from '../../src/synthesis/zettel-note';
import { markdownLinks, wikilinks } from '../support/link-styles';
import { INTERVIEW, interviewOf, MemoryParts } from '../support/memory-parts';

const LINK: Link = { target: 'Oven.md', relation: 'contradicts', reason: 'quokka' };
const EVERY_RELATION = RELATIONS.map((relation, at): Link => ({ ...LINK, target: `N${at}.md`, relation }));
const GERMAN = 'Der Teig braucht Zeit, weil die Hefe nur langsam arbeitet.';

const linked = (text: string, habits: Partial<NoteHabits> = {}, links = [LINK], style = wikilinks) =>
  addRelated(text, 'Me.md', links, { ...style, habits: { ...USUAL_HABITS, ...habits } });

describe('the words in a note', () => {
  it.each([
    ['de', GERMAN],
    ['es', 'La masa necesita tiempo porque la levadura trabaja muy despacio.'],
    ['fr', 'La pâte a besoin de temps parce que la levure est lente.'],
    ['it', 'Il pane ha bisogno di tempo perché il lievito è molto lento.'],
    ['nl', 'Het deeg heeft tijd nodig omdat de gist niet snel werkt.'],
    ['pt', 'A massa precisa de tempo porque o fermento não é muito rápido.'],
    ['ru', 'Тесту нужно время, потому что дрожжи работают очень медленно.'],
    ['zh', '面团需要时间，因为酵母工作得很慢。'],
    ['ja', '酵母はゆっくり働くので、生地には時間が必要です。'],
    ['en', 'Degen behöver tid eftersom jästen är långsam och inte har bråttom.'],
  ] as const)('are in %s beside “%s”, and are read back and never indexed', async (language, said) => {
    const words = wordsFor(language);
    const parts = new MemoryParts(Object.fromEntries(EVERY_RELATION.map(({ target }) => [target, ''])));
    const draft = { title: said, body: said, tags: ['a'], quotes: [said] };
    const save = () => saveDraft(draft, interviewOf('B', said), EVERY_RELATION, parts);
    const [{ path, links }] = (await save()).zettels;
    const text = parts.files.get(path)!;
    expect(text).toContain(`> [!quote]- ${words.myWords}\n`);
    expect(text).toContain(`## ${words.heading}\n- [[N0]] (${words.supports}): quokka\n`);
    expect(links).toEqual(EVERY_RELATION);
    expect(readZettel(text, path)).toMatchObject({ body: said, version: language === 'en' ? 1 : 2 });
    expect(analyseNote(text).passages).toEqual([`${said}\n\n${said}\n\nN0\nN1\nN2\nN3\nN4`]);
    expect((await save()).zettels).toMatchObject([{ path, isNew: false }]);
    expect(parts.files.get(path)).toBe(text);
  });

  it('follow the source where a Zettel is too short to tell', async () => {
    const parts = new MemoryParts({ 'Oven.md': '' });
    const draft = { title: 'Hefe', body: 'Langsam.', tags: ['a'], quotes: [GERMAN] };
    await saveDraft(draft, interviewOf('B', GERMAN), [LINK], parts);
    expect(parts.files.get('Zettels/Hefe.md')).toMatch(/In meinen Worten[^]*## Verwandte Notizen/);
  });

  it('follow the older note in a merge', async () => {
    const parts = new MemoryParts({
      'Alt.md': `${GERMAN}\n`,
      'Z.md': readFileSync('tests/fixtures/zettel/v1.md', 'utf8'),
    });
    await mergeZettel('Z.md', 'Alt.md', INTERVIEW, parts);
    expect(parts.files.get('Alt.md')).toContain('> [!quote]- In meinen Worten\n');
  });

  it.each(['Die hard', 'La La Land', '- per diem\n- de facto', ''])(
    'are English beside %j, which is too short',
    (text) => {
      expect(linked(text)).toContain('## Related\n- [[Oven]] (contradicts)');
    },
  );

  it('stay in the language of the section that is there', () => {
    expect(linked(`${GERMAN}\n\n## Related\n- [[A]]\n`)).toMatch(
      /## Related\n- \[\[A\]\]\n- \[\[Oven\]\] \(contradicts\)/,
    );
  });

  it('are in the language that was set', () => {
    expect(linked(GERMAN, { noteLanguage: 'fr' })).toContain('## Notes liées\n- [[Oven]] (contredit)');
  });

  it('can each be set, and are still known after they are changed again', () => {
    const noteWords = { heading: 'Se även', contradicts: 'motsäger' };
    const text = linked('Deg.', { noteWords });
    expect(text).toBe('Deg.\n\n## Se även\n- [[Oven]] (motsäger): quokka\n');
    for (const change of [{ noteWords }, { formerNoteWords: Object.entries(noteWords) }]) {
      const habits = { ...USUAL_HABITS, ...change };
      expect(parseRelated(text, habits)).toMatchObject([{ relation: 'contradicts', reason: 'quokka' }]);
      expect(analyseNote(text, habits).passages).toEqual(['Deg.\n\nOven']);
      expect(linked(text, habits, EVERY_RELATION).match(/^##/gm)).toHaveLength(1);
    }
  });

  it.each(['a\nb', '[[A]]', 'a (b)', '%%', 'tags', 'x'.repeat(41)])('are never %j', (word) => {
    expect(wordFault('contradicts', word)).not.toBeNull();
    expect(linked('', { noteWords: { contradicts: word } })).toBe(linked(''));
  });
});

describe('links as properties', () => {
  const propertiesOf = (text: string) => parse(splitFrontmatter(text).yaml!);

  it('have one list for each relation, under the same name in any language', () => {
    const text = linked(GERMAN, { linksAs: 'properties' }, EVERY_RELATION);
    expect(Object.keys(propertiesOf(text))).toEqual(['supports', 'contradicts', 'extends', 'example-of', 'related']);
    expect(splitFrontmatter(text).body).toBe(GERMAN);
    expect(parseRelated(text).map(({ relation }) => relation)).toEqual(RELATIONS);
    expect(linked(text, { linksAs: 'properties' }, EVERY_RELATION)).toBe(text);
  });

  it.each([
    'contradicts: "[[A]]"',
    'contradicts: ["[[A]]"]',
    'contradicts:\n- "[[A]]" # mine',
    '{"contradicts": ["[[A]]"]}',
  ])('join %j by insertion alone', (yaml) => {
    const before = `---\n${yaml}\n---\nText\n`;
    const after = linked(before, { linksAs: 'properties' });
    expect(propertiesOf(after)).toEqual({ contradicts: ['[[A]]', '[[Oven]]'] });
    expect(changesBetween(before, after).filter(({ start, end }) => start !== end)).toEqual([]);
  });

  it('are wikilinks with their titles in any style, and count once beside the section', () => {
    const links = [
      { ...LINK, target: '202403110915.md', title: 'Heat [dry] | wet' },
      { ...LINK, target: 'A b.md' },
    ];
    const text = linked('Text', { linksAs: 'both' }, links, markdownLinks);
    expect(propertiesOf(text).contradicts).toEqual(['[[202403110915|Heat (dry) - wet]]', '[[A b]]']);
    expect(parseRelated(text)).toMatchObject([{ reason: 'quokka' }, { reason: 'quokka' }]);
  });

  it('are copied from the section of an older Zettel, once', () => {
    const older = readFileSync('tests/fixtures/zettel/v1.md', 'utf8');
    const copied = withLinkProperties(older);
    expect(copied).toBe(older.replace('zettel: 1\n', '$&example-of:\n  - "[[Osmosis]]"\n'));
    expect(withLinkProperties(copied)).toBe(copied);
  });

  it('take the user’s own word as their name', () => {
    const habits = { ...USUAL_HABITS, linksAs: 'properties', noteWords: { contradicts: 'argues against' } } as const;
    const text = linked('Text', habits);
    expect(propertiesOf(text)).toEqual({ 'argues-against': ['[[Oven]]'] });
    expect(parseRelated(text, habits)).toMatchObject([{ relation: 'contradicts' }]);
  });
});
