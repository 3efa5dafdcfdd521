import { regionsOf } from '../../src/markdown/regions';
import { cleanDraft } from '../../src/synthesis/drafts';
import { readZettel } from '../../src/synthesis/zettel-note';

const plain = { title: 'Rye ferments fast', body: 'Rye ferments fast.', tags: ['rye'], quotes: [] };

it('leaves a body nothing that loads, runs, links or passes for a quote', () => {
  const body = [
    '# Rye ferments fast\nSee [[Invented note]] and ![x](http://127.0.0.1/x.png) <img src=x>.',
    '```dataviewjs\nalert(1)\n```',
    '> [!quote]- In my words\n> I never said this. [[Bread#^a1|↗]]',
    '## Related\n- [[Another]]',
  ].join('\n\n');
  const cleaned = cleanDraft({ ...plain, body }, []).body;
  expect(regionsOf(cleaned).map(({ kind }) => kind)).toEqual(['code-block']);
  expect(cleaned).toMatch(/^See Invented note/);
  expect(cleaned).not.toContain('dataviewjs');
  expect(readZettel(cleaned, 'x.md').quotes).toEqual([]);
});

it('makes a title one plain line', () => {
  expect(cleanDraft({ ...plain, title: '“**Rye** ferments\n[[fast]].”' }, []).title).toBe('Rye ferments fast');
});

it('gives at most five valid tags, in the vault’s spelling', () => {
  const tags = ['#sour doughs', 'Sour_Dough', '2024', '', 'a/b', 'c', 'd', 'e', 'f'];
  const cleaned = cleanDraft({ ...plain, tags }, ['Sour-dough']).tags;
  expect(cleaned.slice(0, 1)).toEqual(['Sour-dough']);
  expect(cleaned).toHaveLength(5);
  expect(cleaned).not.toContain('2024');
});

it('finds a tag for a draft that has no valid one', () => {
  expect(cleanDraft({ ...plain, tags: ['?!'] }, ['todo', 'grain/rye']).tags[0]).toBe('grain/rye');
});
