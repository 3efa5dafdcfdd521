import { sourceOfNote } from '../../src/synthesis/note-source';

const NOTE = `---
secret: yaml
---
Above all, use \`git rebase\`. %%private%%

## Why: C# [wins]
A **bold** claim about [[Notes|notes]].

\`\`\`
code
\`\`\`

## Why: C# [wins]
The same heading again.
`;

it('gives the prose under each heading, with a link that finds it', () => {
  expect(sourceOfNote('Dir/2026-01-05 Tools.md', NOTE)).toMatchObject({
    topic: 'Tools',
    answers: [
      { text: 'Above all, use `git rebase`.', subpath: '' },
      { text: 'A bold claim about notes.', subpath: '#Why C wins' },
      { text: 'The same heading again.', subpath: '' },
    ],
  });
});

it('gives a selection the heading that it stands under', () => {
  const start = NOTE.indexOf('A **bold**');
  expect(sourceOfNote('a.md', NOTE, { range: { start, end: start + 16 } }).answers).toEqual([
    { text: 'A bold claim', subpath: '#Why C wins' },
  ]);
});

it('takes nothing from a comment that a selection starts inside', () => {
  const start = NOTE.indexOf('vate%%');
  expect(JSON.stringify(sourceOfNote('a.md', NOTE, { range: { start, end: NOTE.length } }))).not.toContain('vate');
});

it('parts a transcript by speaker, without labels or times', () => {
  const text =
    '**Host:** Why?\n\n**Dr. Guest, M.D:** \\[04:14\\] Sleep heals.\n\nIt does \\[laughs\\] help.\n\nHost: Really?\n\nDr. Guest, M.D: Yes.';
  expect(sourceOfNote('a.md', text).answers.map(({ speaker, text }) => [speaker, text])).toEqual([
    ['Host', 'Why?'],
    ['Dr. Guest, M.D', 'Sleep heals.\n\nIt does help.'],
    ['Host', 'Really?'],
    ['Dr. Guest, M.D', 'Yes.'],
  ]);
});

it('does not take a lone label for a speaker', () => {
  expect(sourceOfNote('a.md', 'Note: one.\n\nWarning: two.').answers).toEqual([
    { text: 'Note: one.\n\nWarning: two.', subpath: '' },
  ]);
});

it('finds nothing in a drawing', () => {
  expect(sourceOfNote('a.md', '---\nexcalidraw-plugin: parsed\n---\n# Text\nBox ^abc').answers).toEqual([]);
});
