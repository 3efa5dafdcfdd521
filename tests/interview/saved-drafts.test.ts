import { savedLinks } from '../../src/interview/interview-file';
import { withDraft, withDraftChanged, withZettels } from '../../src/interview/interview-note';
import { converse } from '../support/interview-rig';

test.each([
  ['Rye 2', 'Rye 2'],
  ['202603091405 Rye', '202603091405 Rye'],
  ['202603091405', 'Rye'],
])('a draft that was saved as %s is known by its file, and opens again when that is undone', async (name, label) => {
  const { file, entries } = await converse();
  const draft = { title: 'Rye', body: 'Rye ferments fast.', tags: [], quotes: [] };
  const links = ['[[Rye bread]]', name === label ? `[[${name}]]` : `[[${name}|${label}]]`];
  await file.edit((note) => withZettels(withDraftChanged(withDraft(note, draft), 1, { state: 'saved' }), links));
  expect(savedLinks(file.interview.value).get(1)?.label).toBe(label);
  await file.forget([`Zettels/${name}.md`]);
  expect(entries('draft')[0].state).toBe('open');
});
