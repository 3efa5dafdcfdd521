import { Gate } from '../../src/app/gate';

const files = { 'Open.md': 'Plain.', 'Tagged.md': 'Mine. #private' };
const gate = new Gate(
  { load: async () => {}, isExcluded: (_, text) => text?.includes('#private') ?? false },
  async (path) => files[path] ?? null,
);

test('goes by the text, saved or not, and holds back what it cannot read', async () => {
  expect(await gate.barred(['Open.md', 'Tagged.md', 'Gone.md'])).toEqual(['Tagged.md', 'Gone.md']);
  expect(await gate.clears('Open.md', 'Now #private')).toBe(false);
});

test('names the note that stops a request', async () => {
  await expect(gate.insist(['Open.md', 'Tagged.md'], 'nothing was sent.')).rejects.toThrow(
    '“Tagged” is excluded, so nothing was sent.',
  );
});
