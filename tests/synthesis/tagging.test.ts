import { asAccepted } from '../../src/synthesis/drafts';
import { tagsFor, vaultSpelling, withVaultTag } from '../../src/synthesis/tagging';

test.each([
  ['marketing', 'markets'],
  ['training', 'trains'],
  ['news', 'new'],
  ['economics', 'economic'],
  ['universe', 'university'],
  ['goods', 'good'],
])('%s is not swapped for the vault’s %s', (tag, other) => {
  expect(vaultSpelling([tag], [other])).toEqual([tag]);
  expect(tagsFor({ title: `The ${tag} matters`, body: `So does the ${tag}.` }, '', [other])).not.toContain(other);
});

test.each([
  ['Habit', 'habits'],
  ['code review', 'Code_Reviews'],
  ['study', 'studies'],
  ['child', 'children'],
])('%s takes the vault’s spelling %s', (tag, other) => {
  expect(vaultSpelling([tag], [other])).toEqual([other]);
});

test('a tag that the user typed is never changed', () => {
  const draft = { title: 'Habits compound', body: 'Habits compound.', tags: ['Habit', 'news'], quotes: [] };
  expect(asAccepted(draft, { path: 'A.md', topic: '', answers: [] }, ['habits', 'new']).tags).toEqual([
    'Habit',
    'news',
  ]);
});

test('a neighbour’s tag takes the place of one that says the same', () => {
  expect(withVaultTag(['projects', 'plan'], ['planning'], ['planning'])).toEqual(['planning', 'projects']);
});
