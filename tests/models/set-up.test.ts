import { request } from '../../src/models/network';
import { addressesOn, findLocalServers } from '../../src/models/openai/local-servers';
import { approvalPage, interviewCost, keyFor, modelsToOffer, newVerifier } from '../../src/models/openai/openrouter';
import { tryServer } from '../../src/models/trial';
import type { Settings } from '../../src/settings/settings';
import { FakeAnthropic, FakeOllama, FakeOpenRouter, FakeServer } from '../support/fake-servers';
import { modelsAt } from './setup';

const running: FakeServer[] = [];
async function start<T extends FakeServer>(server: T): Promise<T> {
  running.push(await server.start());
  server.otherwise = '“What is on your mind?”\nI could go on.';
  return server;
}
afterEach(() => Promise.all(running.splice(0).map((server) => server.close())));

const at = (server: FakeServer, change: Partial<Settings>, key = server.key) =>
  modelsAt(server.url, key, { chatProvider: 'openai', openaiPreset: 'custom', ...change });

/** The chat model once what Test has learnt is saved. */
async function tested(server: FakeServer, change: Partial<Settings>) {
  const trial = await tryServer(at(server, change));
  const { contextTokens, small } = at(server, { ...change, ...trial.change }).chat('interview');
  return { said: trial.said, contextTokens, small };
}

const llamaCpp = (entry: object, routes = {}) =>
  new FakeServer({ '/v1/models': { data: [{ id: 'fake-chat', owned_by: 'llamacpp', ...entry }] }, ...routes });
const lmStudio = (loaded_instances: object[]) =>
  new FakeServer({
    '/api/v1/models': {
      models: [{ key: 'fake-chat', params_string: '27B', max_context_length: 131_072, loaded_instances }],
    },
  });

describe('Test', () => {
  it.each([
    ['llama.cpp', llamaCpp({ meta: { n_ctx: 8192, n_ctx_train: 99_999, n_params: 1.7e9 } }), 8192, true],
    [
      'llama.cpp as a router',
      llamaCpp(
        { context_length: 99_999 },
        { '/props?model=fake-chat&autoload=false': { default_generation_settings: { n_ctx: 2048 } } },
      ),
      2048,
      true,
    ],
    ['LM Studio', lmStudio([{ id: 'fake-chat', config: { context_length: 16_384 } }]), 16_384, false],
    ['LM Studio with nothing loaded', lmStudio([]), 4096, false],
    ['a server that tells nothing', new FakeServer(), 4096, true],
    [
      'a server with odd fields',
      new FakeServer({ '/v1/models': { data: [{ id: 'fake-chat', meta: 7, context_length: 'big' }] } }),
      4096,
      true,
    ],
  ])('chooses the one model of %s, and reads its sizes', async (_, server, contextTokens, small) => {
    const said = expect.stringContaining('fake-chat says: “What is on your mind?” ');
    expect(await tested(await start(server), {})).toEqual({ said, contextTokens, small });
  });

  it('reads the context from Ollama after the reply has loaded the model, for that model alone', async () => {
    const server = await start(new FakeOllama());
    const { change } = await tryServer(at(server, { openaiChatModel: 'llama3.3:latest' }));
    const chat = (openaiChatModel: string) => at(server, { ...change, openaiChatModel }).chat('interview');
    expect(chat('llama3.3:latest')).toMatchObject({ contextTokens: 32_768, small: false });
    expect(chat('gemma:latest')).toMatchObject({ contextTokens: 4096, small: true });
  });

  it('keeps the user’s context size, and warns when the server gives less', async () => {
    const server = await start(llamaCpp({ meta: { n_ctx: 8192 } }));
    expect(await tested(server, { contextTokens: 16_000 })).toMatchObject({
      contextTokens: 16_000,
      said: expect.stringContaining('gives it only 8,192 tokens'),
    });
  });

  it.each(['', 'acme/other'])('fails a wrong OpenRouter key, with %j as the model', async (openaiChatModel) => {
    const models = at(await start(new FakeOpenRouter()), { openaiPreset: 'openrouter', openaiChatModel }, 'wrong');
    await expect(tryServer(models)).rejects.toMatchObject({ kind: 'key' });
  });

  it.each([
    ['acme/other', 16_000],
    ['openrouter/free', 128_000],
  ])('gives %s on OpenRouter %i tokens', async (openaiChatModel, contextTokens) => {
    const server = await start(new FakeOpenRouter());
    expect(await tested(server, { openaiPreset: 'openrouter', openaiChatModel })).toMatchObject({
      contextTokens,
      small: false,
    });
  });

  it('passes a good Anthropic key, also where the list is refused, and lists its models', async () => {
    const server = await start(new FakeAnthropic());
    expect((await at(server, { openaiPreset: 'anthropic' }).list('openai')).chat).toEqual(server.models);
    for (const openaiPreset of ['anthropic', 'custom'] as const) {
      expect((await tested(server, { openaiPreset, openaiChatModel: 'claude-haiku' })).said).toMatch(/^It works/);
    }
  });

  it('tries the embedding model, and asks no chat model that is not in use', async () => {
    const server = await start(new FakeServer());
    const embedding = (openaiEmbeddingModel: string) =>
      tryServer(at(server, { chatProvider: 'builtin', embeddingProvider: 'openai', openaiEmbeddingModel }));
    await expect(embedding('gone')).rejects.toMatchObject({ kind: 'model-gone' });
    expect([(await embedding('fake-embed')).said, server.chats]).toEqual(['It works.', []]);
  });
});

it.each([
  ['custom', 'https://api.deepseek.com', 32_000],
  ['custom', 'https://api.anthropic.com/v1', 128_000],
  ['custom', 'https://api.groq.com/openai/v1', 6000],
  ['custom', 'http://100.64.0.7:11434/v1', 4096],
  ['ollama', 'https://ollama.example/v1', 4096],
] as const)('assumes of %s at %s a context of %i', (openaiPreset, openaiAddress, tokens) => {
  const models = modelsAt(openaiAddress, '', { chatProvider: 'openai', openaiPreset });
  expect(models.chat('interview').contextTokens).toBe(tokens);
});

describe('looking for a local model', () => {
  it('tells servers by their answers, and passes over whatever else is at an address', async () => {
    const locked = Object.assign(new FakeServer(), { key: 'secret' });
    const other = new FakeServer({ '/v1/models': '<html>' });
    const servers = await Promise.all([new FakeOllama(), lmStudio([]), llamaCpp({}), locked, other].map(start));
    const found = await findLocalServers([...servers.map(({ site }) => site), servers[0].url, 'nonsense'], request);
    expect(found.map(({ preset, models }) => [preset, models])).toEqual([
      ['ollama', ['gemma:latest', 'glm:cloud', 'llama3.3:latest']],
      ['lmstudio', ['fake-chat']],
      ['llamacpp', ['fake-chat']],
      ['custom', null],
    ]);
    expect(servers.flatMap(({ chats }) => chats)).toEqual([]);
  });

  it.each([
    ['desk.example', ['http://desk.example:1', 'http://desk.example:2']],
    [' desk.example:7/v1 ', ['http://desk.example:7']],
    ['https://desk.example', ['https://desk.example']],
    ['my desk', []],
  ])('takes %j to mean %j', (typed, addresses) => {
    expect(addressesOn(typed, ['http://a.example:1', 'http://a.example:2'])).toEqual(addresses);
  });
});

describe('signing in with OpenRouter', () => {
  it('trades a code for a key once, and only with its own verifier', async () => {
    const server = await start(new FakeOpenRouter());
    const verifier = newVerifier();
    const page = await approvalPage(server.site, verifier);
    const code = server.approve(page);
    const trade = (using: string) => keyFor(` ${code}\n`, using, server.site, request).catch(({ message }) => message);
    expect(page).not.toContain(verifier);
    expect(await trade(newVerifier())).toMatch(/did not accept that code/);
    expect(await trade(verifier)).toBe(server.key);
    expect(await trade(verifier)).toMatch(/works once/);
  });

  it.each([
    [false, 'openrouter/free', 0],
    [true, '~google/gemini-flash-latest', 0.07],
  ])('offers first, where credit is %s, %s', async (hasCredit, id, cost) => {
    const server = await start(Object.assign(new FakeOpenRouter(), { hasCredit }));
    const offered = await modelsToOffer(at(server, {}).server());
    expect([offered.length, offered[0].id, interviewCost(offered[0])]).toEqual([3, id, expect.closeTo(cost)]);
  });
});
