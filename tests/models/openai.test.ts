import * as z from 'zod/mini';
import { askForData } from '../../src/models/ask-for-data';
import { Models } from '../../src/models/models';
import { DEFAULT_SETTINGS } from '../../src/settings/settings';
import { FakeOpenAi } from '../support/fake-openai';
import { ASK, drain, modelsAt, NEVER, stepsOf, TOOL, until } from './setup';

const CHOICES = {
  chatProvider: 'openai',
  embeddingProvider: 'openai',
  openaiChatModel: 'fake-chat',
  openaiEmbeddingModel: 'fake-embed',
} as const;

let server: FakeOpenAi;
const models = (change = {}, key = server.key) => modelsAt(server.url, key, { ...CHOICES, ...change });
const chat = (change = {}) => models(change).chat('interview');

beforeEach(async () => {
  server = await new FakeOpenAi().start();
  server.retryAfterSeconds = 0.01;
});
afterEach(async () => {
  jest.restoreAllMocks();
  await server.close();
  expect(server.violations).toEqual([]);
});

describe('a streamed reply', () => {
  it('gives prose and joined tool calls, without reasoning of either kind', async () => {
    const input = { title: 'A title long enough to come in several fragments' };
    const onUsage = jest.fn();
    server.reply([{ thought: 'Hmm.' }, '<thi', 'nk>So.</th', 'ink>\n\nWhy', ' <b', { tool: 'suggest', input }]);
    const result = await drain(chat().stream({ ...ASK, onUsage }, [TOOL]));
    expect(result).toEqual({ text: 'Why <b', tools: [['suggest', input]], error: undefined });
    expect(onUsage.mock.calls).toEqual([[{ requests: 1, inputTokens: 100, outputTokens: 10 }]]);
  });

  it('is read from a server that does not stream', async () => {
    const message = { content: 'Why?', tool_calls: [{ id: 'a', function: { name: 'suggest', arguments: { n: 1 } } }] };
    server.reply([{ raw: JSON.stringify({ choices: [{ message, finish_reason: 'stop' }] }) }, { end: 'silent' }]);
    expect(await drain(chat().stream(ASK))).toEqual({ text: 'Why?', tools: [['suggest', { n: 1 }]], error: undefined });
  });

  it.each([
    [{ end: 'cut-off' }, 'cut-off'],
    [{ end: 'silent' }, 'cut-off'],
    [{ end: 'disconnect' }, 'network'],
    [{ end: 'blocked' }, 'blocked'],
    [{ raw: 'data: {"cho\n\n' }, 'malformed'],
    [{ raw: 'data: {"error":"The context length was exceeded"}\n\n' }, 'too-long'],
  ])('that ends with %j fails as %s after its text', async (piece, kind) => {
    server.reply(['Why', piece]);
    expect(await drain(chat().stream(ASK))).toMatchObject({ text: 'Why', error: { kind } });
  });

  it.each([
    ['thinking', ['<think>On and on']],
    ['a broken call', [{ raw: 'data: {"choices":[{"delta":{"tool_calls":[{"function":{"arguments":"{"}}]}}]}\n\n' }]],
    ['a web page', [{ raw: '<html></html>' }, { end: 'silent' }]],
  ])('that holds only %s is malformed', async (_, pieces) => {
    server.reply(pieces);
    expect(await drain(chat().stream(ASK))).toMatchObject({ text: '', tools: [], error: { kind: 'malformed' } });
  });

  it('is asked for again, and from then on, without what the server refuses', async () => {
    server.unsupported.push('tools', 'stream_options', 'reasoning_effort');
    server.otherwise = 'Why?';
    const shared = models();
    const onUsage = jest.fn();
    expect((await drain(shared.chat('interview').stream({ ...ASK, onUsage }, [TOOL]))).text).toBe('Why?');
    await drain(shared.chat('interview').stream(ASK, [TOOL]));
    expect(server.chats).toHaveLength(5);
    expect(onUsage.mock.calls).toEqual([[{ requests: 1, inputTokens: 11, outputTokens: 2 }]]);
  });

  it('turns thinking off for Ollama alone', async () => {
    server.otherwise = 'Why?';
    for (const openaiPreset of ['ollama', 'lmstudio']) await drain(chat({ openaiPreset }).stream(ASK));
    expect(server.chats.map(({ text }) => text.includes('"reasoning_effort":"none"'))).toEqual([true, false]);
  });

  it('takes back thinking that comes with no opening tag, and holds it back from then on', async () => {
    const aloud = ['They bake. ', 'So?</th', 'ink>\n\nWhy ', 'time?'];
    server.reply(aloud, aloud, ['Why ', 'salt?']);
    const model = chat();
    expect(await drain(model.stream(ASK))).toMatchObject({ text: 'Why time?', error: undefined });
    expect(await drain(model.stream(ASK))).toMatchObject({ text: 'Why time?', error: undefined });
    expect(await drain(model.stream(ASK))).toMatchObject({ text: 'Why salt?', error: undefined });
  });

  it('joins turns from one side, which many models refuse', async () => {
    server.reply('Why?');
    await drain(chat().stream({ ...ASK, turns: [...ASK.turns, { role: 'user', text: 'And salt.' }] }));
    expect(server.chats[0].turns).toEqual([{ role: 'user', text: 'Bread needs time.\n\nAnd salt.' }]);
  });

  it('hangs up when stopped', async () => {
    server.reply(['Why', NEVER]);
    const controller = new AbortController();
    const events = stepsOf(chat().stream({ ...ASK, signal: controller.signal }));
    await events.next();
    controller.abort('stop');
    await expect(events.next()).rejects.toBe('stop');
    await until(() => server.openResponses === 0);
  });

  it('is not requested when the server would silently drop a part of the prompt', async () => {
    const { error } = await drain(chat().stream({ ...ASK, system: 'word '.repeat(4096) }));
    expect(error).toMatchObject({ kind: 'too-long', message: expect.stringContaining('context size is 4096') });
    expect(server.requests).toEqual([]);
  });
});

describe('structured output', () => {
  it('is repaired with thinking on, for a model that gives no JSON without it', async () => {
    const thinks = ({ text }: { text: string }) => !text.includes('reasoning_effort');
    server.otherwise = (request) => (!request.schema ? 'Why?' : thinks(request) ? { json: { n: 1 } } : '');
    const model = chat();
    expect(await askForData(model, ASK, z.object({ n: z.number() }))).toEqual({ n: 1 });
    await drain(model.stream(ASK));
    expect(server.chats.map(thinks)).toEqual([false, true, false]);
  });

  it('is stopped when it outgrows the whole context', async () => {
    server.reply(['again '.repeat(5000), NEVER]);
    await expect(chat().completeJson(ASK, {})).rejects.toMatchObject({ kind: 'cut-off' });
    await until(() => server.openResponses === 0);
  });

  it.each([
    [['json_object'], 'json_schema'],
    [['json_schema'], 'json_object'],
    [['json_schema', 'json_object'], undefined],
  ])('with %j refused is asked for as %s, and the model is shown the schema', async (unsupported, type) => {
    server.unsupported = unsupported;
    server.reply('{"title":"Rye"}');
    expect(await chat().completeJson(ASK, TOOL.parameters)).toBe('{"title":"Rye"}');
    const { body, system } = server.chats.at(-1);
    expect(body['response_format']?.type).toBe(type);
    expect(system).toContain(JSON.stringify(TOOL.parameters));
  });

  it.each([
    [{ thought: '{"a":1}' }, '{"a":1}'],
    ['<think>{"no":0}</think>\n{"a":1}', '{"a":1}'],
    ['Let me see.</think>{"a":1}', '{"a":1}'],
    ['{"a":"<think>x</think>"}', '{"a":"<think>x</think>"}'],
  ])('is found in %j', async (piece, json) => {
    server.reply(piece);
    expect(await chat().completeJson(ASK, {})).toBe(json);
  });
});

describe('the cap on a reply', () => {
  const caps = () => server.chats.map(({ body }) => body['max_tokens']);
  const SHORT = { ...ASK, replyTokens: 50 };
  const LARGE = { modelSize: 'large', contextTokens: 32_000 };

  it('is exact for a small model, has room for a large one to think, and has a default within the context', async () => {
    server.otherwise = 'Why?';
    for (const change of [{}, LARGE]) for (const request of [SHORT, ASK]) await drain(chat(change).stream(request));
    await drain(chat({ modelSize: 'large' }).stream(ASK));
    expect(caps()).toEqual([50, 1024, 8242, 16_384, 4085]);
  });

  it.each([[{ thought: 'Hmm' }], ['<think>Hmm'], ['<think>Hmm</think>Wh']])(
    'grows, and stays so, once a small model has spent it on %j',
    async (thinking) => {
      server.reply([thinking, { end: 'cut-off' }], [{ thought: 'Hmm.' }, 'Why?'], '{}');
      const model = chat();
      expect(await drain(model.stream(SHORT))).toMatchObject({ text: 'Why?', error: undefined });
      await model.completeJson(SHORT, {});
      expect(caps().map((cap) => cap > 4000)).toEqual([false, true, true]);
    },
  );

  it('holds where the server would go on, and does not count thinking', async () => {
    server.reply([`<think>${'hmm '.repeat(500)}`, '</think>', 'Why ', 'on and on '.repeat(40), NEVER]);
    const { error } = await drain(chat(LARGE).stream(SHORT));
    expect(error).toMatchObject({ kind: 'cut-off', text: `Why ${'on and on '.repeat(40).trim()}` });
    await until(() => server.openResponses === 0);
  });

  it('leaves the caller the whole items of a list', async () => {
    server.reply(['{"n":[1,2,', { end: 'cut-off' }]);
    expect(await askForData(chat(), SHORT, z.object({ n: z.array(z.number()) }))).toEqual({ n: [1, 2] });
    expect(server.chats).toHaveLength(1);
  });
});

it.each([
  [{ openaiChatModel: 'smol' }, true],
  [{ openaiChatModel: 'SmolLM2-1.7B-Instruct-Q4_0.gguf', contextTokens: 32_768 }, true],
  [{ openaiChatModel: 'gemma3:270m' }, true],
  [{ openaiChatModel: 'gemma3n:e4b' }, true],
  [{ openaiChatModel: 'qwen2.5-7b-instruct-1m' }, true],
  [{ openaiChatModel: 'qwen3:30b-a3b' }, false],
  [{ openaiChatModel: 'mixtral:8x7b' }, false],
  [{ openaiChatModel: 'llama3.3:70b' }, false],
  [{ openaiChatModel: 'glm-4.6:cloud' }, false],
  [{ openaiChatModel: 'anthropic/claude-sonnet-5' }, false],
  [{ openaiChatModel: 'chat', openaiAddress: 'https://models.example/v1' }, false],
  [{ openaiChatModel: 'team', openaiPreset: 'custom', contextTokens: 64_000 }, false],
  [{ openaiChatModel: 'llama3.2', openaiPreset: 'ollama', contextTokens: 64_000 }, true],
  [{ openaiChatModel: 'smol', modelSize: 'large' }, false],
  [{ openaiChatModel: 'qwen3:32b', modelSize: 'small' }, true],
])('takes %j to be small: %s', (change, small) => {
  expect(chat(change).small).toBe(small);
});

describe('a failure', () => {
  it.each(['minute-quota', 'day-quota', 'no-quota', 'model-gone', 'overloaded'] as const)(
    '%s is named',
    async (kind) => {
      server.faults.set('*', kind);
      expect((await drain(chat().stream(ASK, [TOOL]))).error.kind).toBe(kind);
      expect(server.requests).toHaveLength(1);
    },
  );

  it('of the key does not repeat it', async () => {
    server.key = 'right';
    const { error } = await drain(models({}, 'sk-wrong').chat('interview').stream(ASK));
    expect(error.message).toBe('The key was not accepted by Ollama. Check the key in the settings.');
  });

  it.each([
    [() => ({ openaiChatModel: ' ' }), /No chat model/],
    [() => ({ openaiAddress: 'localhost:11434' }), /must look like/],
    [() => ({ openaiAddress: `${server.url}/chat` }), /ends in \/v1/],
    [() => ({ openaiPreset: 'openai' }), /no key for OpenAI/],
  ])('of the settings says what to change: %#', async (change, message) => {
    expect((await drain(chat(change()).stream(ASK))).error.message).toMatch(message);
  });

  it('to connect asks whether the server is running', async () => {
    await server.close();
    expect((await drain(chat().stream(ASK))).error.message).toMatch(/reach Ollama.*is running/);
  });
});

it('goes round CORS when fetch is refused, and stops trying fetch', async () => {
  const withoutCors = globalThis.fetch;
  const refused = jest.spyOn(globalThis, 'fetch').mockRejectedValue(new TypeError('Failed to fetch'));
  const settings = { ...DEFAULT_SETTINGS, ...CHOICES, openaiAddress: server.url };
  const model = new Models(
    () => settings,
    () => null,
    withoutCors,
  ).chat('interview');
  server.reply('One?', 'Two?');
  expect([(await drain(model.stream(ASK))).text, (await drain(model.stream(ASK))).text]).toEqual(['One?', 'Two?']);
  expect(refused).toHaveBeenCalledTimes(1);
});

it('lists models by use, also given the bare host', async () => {
  const list = await models({ openaiAddress: ` ${server.url.replace('/v1', '/')}` }).list('openai');
  expect(list).toEqual({ chat: ['fake-chat'], embedding: ['fake-embed'] });
});

it.each([
  ['http://localhost:11434/v1', false],
  ['http://192.168.1.4:1234/v1', false],
  ['https://10.models.example/v1', true],
])('takes %s to cost money: %s', (openaiAddress, paid) => {
  expect(chat({ openaiAddress }).paid).toBe(paid);
});

describe('embedding', () => {
  it('gives unit vectors in order, after waiting out a minute’s quota', async () => {
    server.vectorOf = (text) => (text === 'a' ? [2, 0] : [0, 3]);
    server.embeddingFaults.push('minute-quota');
    const vectors = await models()
      .remoteEmbedder()
      .embed([{ text: 'a' }, { text: '' }]);
    expect(vectors.map((vector) => [...vector])).toEqual([
      [1, 0],
      [0, 1],
    ]);
  });

  it('shortens a text that would fail its batch', async () => {
    await models()
      .remoteEmbedder()
      .embed([{ text: '🍞'.repeat(50_001) }]);
    expect(server.requests[0].inputs[0]).toMatch(/^🍞{500,900}$/u);
  });

  it('shortens only the text that a model with a small context refuses', async () => {
    server.longestInput = 500;
    server.vectorOf = (text) => [1, text.length];
    const inputs = [400, 1000, 10].map((length) => ({ text: 'a'.repeat(length) }));
    const vectors = await models().remoteEmbedder().embed(inputs);
    expect(vectors.map(([x, y]) => Math.round(y / x))).toEqual([400, 409, 10]);
  });

  it('gives up on a server that finds every text too long', async () => {
    server.longestInput = 0;
    const embedder = models().remoteEmbedder();
    await expect(embedder.embed([{ text: 'a'.repeat(1000) }])).rejects.toMatchObject({ kind: 'too-long' });
  });

  it.each([() => [0, 0], (text: string) => new Array(text.length).fill(1)])(
    'refuses unusable vectors',
    async (vectorOf) => {
      server.vectorOf = vectorOf;
      const embedding = models()
        .remoteEmbedder()
        .embed([{ text: 'a' }, { text: 'bb' }]);
      await expect(embedding).rejects.toMatchObject({ kind: 'malformed' });
    },
  );
});
