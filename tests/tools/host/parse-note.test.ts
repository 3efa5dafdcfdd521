import { linkTargets, parseNote } from '../../../tools/host/page/vault/parse-note';

test.each([
  ['[[A]] ![[B.png]] [[C#Part|c]] | [[D\\|d]] |', ['A', 'B.png', 'C#Part', 'D']],
  ['[a](My%20note%20(old).md) [b](<Other note.md>) [c](https://example.org)', ['My note (old).md', 'Other note.md']],
  ['`[[A]]`\n\n```\n[[B]]\n```\n[[C]] \\[[D]]\n~~~\n[[E]]', ['C']],
  ['---\nsource: "[[A]]"\nup: ["[[B]]"]\nnote: see [[C]]\n---\n[[D]]', ['A', 'B', 'D']],
  ['a %% [[A]] %% <!-- [[B]] -->\n%%\n[[C]]\n%%\n[[|D]]', ['A', 'C', '|D']],
  ['---\nbroken: "[[A]]\n---\n[[B]]', ['B']],
])('finds the links of %j', (text, targets) => {
  expect(linkTargets(text)).toEqual(targets);
});

test('gives headings, tags and blocks with their places', () => {
  const cache = parseNote('---\ntags: [a]\n---\n# Title\n\nText #été #2026 ^a1');
  expect(cache.frontmatter).toEqual({ tags: ['a'] });
  expect(cache.headings).toMatchObject([{ heading: 'Title', level: 1, position: { start: { line: 3, col: 0 } } }]);
  expect(cache.tags?.map(({ tag }) => tag)).toEqual(['#été']);
  expect(cache.blocks?.a1?.position.start.line).toBe(5);
});

test('gives an id the whole of its paragraph, and no more', () => {
  const { blocks } = parseNote('One.\n\nTwo\nlines. ^a\n\nNot ^b\nyet.\n\n> Quote\n\n^c');
  expect(Object.values(blocks!).map(({ id, position }) => [id, position.start.line])).toEqual([
    ['a', 2],
    ['c', 8],
  ]);
});

test('leaves out what a note has none of', () => {
  expect(parseNote('Plain words.')).toEqual({});
});
