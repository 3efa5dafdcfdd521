import * as z from 'zod/mini';
import { askForData } from '../../src/models/ask-for-data';
import type { Settings } from '../../src/settings/settings';
import { modelDrafts } from '../../src/synthesis/model-drafts';
import { FakeGemini } from '../support/fake-gemini';
import { FakeAnthropic, FakeOpenRouter, FakeServer } from '../support/fake-servers';
import { interviewOf } from '../support/memory-parts';
import { ASK, drain, modelsAt } from './setup';

const SAID = 'Bread needs time because the yeast works slowly.';
const NOTE = { evidence: [1], title: 'Bread needs time', body: SAID, tags: ['bread'] };

let server: FakeServer | FakeGemini;
afterEach(() => server.close());

async function chatOn(fake: typeof server, openaiPreset: Settings['openaiPreset'], openaiChatModel: string) {
  server = await fake.start();
  const chatProvider = fake instanceof FakeGemini ? 'gemini' : 'openai';
  return modelsAt(server.url, server.key, { chatProvider, openaiPreset, openaiChatModel }).chat('interview');
}

it.each([
  ['anthropic', 'claude-sonnet', FakeAnthropic],
  ['openrouter', '~anthropic/claude-opus-latest', FakeOpenRouter],
  ['openrouter', '~google/gemini-flash-latest', FakeOpenRouter],
  ['custom', 'Gemini', FakeGemini],
] as const)('has the schema for Zettels accepted at once: %s, %s', async (preset, name, Fake) => {
  const model = await chatOn(new Fake(), preset, name);
  server.reply({ json: { zettels: [NOTE] } });
  const { drafts } = await modelDrafts(interviewOf('Bread', SAID), { model, vaultTags: [], noted: [] });
  expect(drafts.map(({ title }) => title)).toEqual([NOTE.title]);
  expect([server.violations, server.chats.map(({ schema }) => schema?.required)]).toEqual([[], [['zettels']]]);
});

it.each(['output_config.format.schema: pattern is not supported.', 'Request contains an invalid argument.'])(
  'does without a schema when the provider behind a router says: %s',
  async (message) => {
    const model = await chatOn(new FakeOpenRouter(), 'openrouter', 'acme/other');
    const error = { code: 400, message: 'Provider returned error', metadata: { raw: JSON.stringify({ message }) } };
    server.otherwise = ({ schema }) => (schema ? { fault: { status: 400, body: { error } } } : { json: { n: 1 } });
    expect(await askForData(model, ASK, z.object({ n: z.int() }))).toEqual({ n: 1 });
  },
);

it('gives a local server the bounds that were meant, and not those of every integer', async () => {
  const model = await chatOn(new FakeServer(), 'llamacpp', 'fake-chat');
  server.reply({ json: { list: [1] } });
  await askForData(model, ASK, z.object({ list: z.array(z.int()).check(z.maxLength(3)) }));
  expect(server.chats[0].schema.properties).toEqual({
    list: { type: 'array', items: { type: 'integer' }, maxItems: 3 },
  });
});

it('asks llama.cpp not to think', async () => {
  await drain((await chatOn(new FakeServer(), 'llamacpp', 'fake-chat')).stream(ASK));
  expect(server.chats[0].body['reasoning_effort']).toBe('none');
});
