import { savedNames } from '../../src/interview/interview-file';
import { withDraft, withDraftChanged, withZettels } from '../../src/interview/interview-note';
import { converse } from '../support/interview-rig';

test('a draft whose name was taken is known by its file, and opens again when that is undone', async () => {
  const { file, entries } = await converse();
  const draft = { title: 'Rye', body: 'Rye ferments fast.', tags: [], quotes: [] };
  await file.edit((note) =>
    withZettels(withDraftChanged(withDraft(note, draft), 1, { state: 'saved' }), ['[[Rye 2]]']),
  );
  expect(savedNames(file.interview.value).get(1)).toBe('Rye 2');
  await file.forget(['Zettels/Rye 2.md']);
  expect(entries('draft')[0].state).toBe('open');
});
