import { readFileSync } from 'node:fs';
import { DEFAULT_SETTINGS } from '../../src/settings/settings';
import { SettingsStore } from '../../src/settings/settings-store';

async function opened(text) {
  const disk = { text, copies: [] };
  const warnings = [];
  const file = {
    read: async () => disk.text,
    write: async (data) => void (disk.text = JSON.stringify(data)),
    keepCopy: async (damaged) => `copy ${disk.copies.push(damaged)}`,
  };
  const store = new SettingsStore(file, (message) => warnings.push(message));
  await store.load();
  return { store, disk, warnings };
}

test('a fresh install uses no service and writes nothing', async () => {
  const { store, disk, warnings } = await opened(null);
  expect(store.value).toMatchObject({ chatProvider: 'builtin', embeddingProvider: 'none', voiceProvider: 'none' });
  expect([disk.text, warnings]).toEqual([null, []]);
});

test.each([1, 2])('opens settings of format %i whole', async (version) => {
  const text = readFileSync(`${__dirname}/../fixtures/settings/v${version}.json`, 'utf8');
  const { store, warnings } = await opened(text);
  expect(store.value).toMatchObject({ ...JSON.parse(text), version: 2 });
  expect(warnings).toEqual([]);
});

test.each([
  ['ollama', 'http://localhost:11434/v1', 4096, 0],
  ['openai', 'https://api.openai.com/v1', 128_000, 0],
  ['openai', 'https://api.openai.com/v1', 4096, 4096],
  ['custom', 'https://openrouter.ai/api/v1', 4096, 0],
  ['custom', 'https://openrouter.ai/api/v1', 20_000, 20_000],
  ['custom', 'https://models.example/v1', 4096, 4096],
])('from format 1, %s at %s with a context of %i gets %i', async (openaiPreset, openaiAddress, before, after) => {
  const text = JSON.stringify({ version: 1, openaiPreset, openaiAddress, contextTokens: before });
  const { store, disk } = await opened(text);
  expect(disk.text).toBe(text);
  await store.update({ welcomed: true });
  expect(JSON.parse(disk.text)).toMatchObject({ version: 2, openaiPreset, openaiAddress, contextTokens: after });
});

test.each(['{"zettelFolder": "Sl', '', '[]', 'null'])(
  'keeps a copy of the damaged file %j and says so',
  async (text) => {
    const { store, disk, warnings } = await opened(text);
    expect(store.value).toEqual(DEFAULT_SETTINGS);
    expect(disk.copies).toEqual([text]);
    expect(warnings).toEqual([expect.stringContaining('kept as copy 1')]);
  },
);

test('one bad value is named and costs no other', async () => {
  const { store, warnings } = await opened('\uFEFF{"contextTokens": "many", "zettelFolder": "Slips"}');
  expect(store.value).toEqual({ ...DEFAULT_SETTINGS, zettelFolder: 'Slips' });
  expect(warnings).toEqual([expect.stringContaining('“contextTokens”')]);
});

test('turns services off when the exclusions cannot be read', async () => {
  const { store } = await opened('{"exclusions": 7, "chatProvider": "gemini", "embeddingProvider": "gemini"}');
  expect(store.value).toMatchObject({ chatProvider: 'builtin', embeddingProvider: 'none' });
});

test('uses newer settings but never writes over them', async () => {
  const text = '{"version": 3, "zettelFolder": "Slips"}';
  const { store, disk, warnings } = await opened(text);
  await store.update({ welcomed: true });
  expect(store.value).toMatchObject({ zettelFolder: 'Slips', welcomed: true });
  expect(disk.text).toBe(text);
  expect(warnings).toEqual([expect.stringContaining('newer version')]);
});

test('saves fields that it does not know again', async () => {
  const { store, disk } = await opened('{"version": 1, "later": [1]}');
  await store.update({ welcomed: true });
  expect(JSON.parse(disk.text)).toMatchObject({ version: 2, later: [1], welcomed: true });
});
