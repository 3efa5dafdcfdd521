import { FakeOpenAi } from '../support/fake-openai';
import { ASK, drain, modelsAt, TOOL } from './setup';

let server: FakeOpenAi;
const chat = () =>
  modelsAt(server.url, 'sk-secret', {
    chatProvider: 'openai',
    openaiPreset: 'openrouter',
    openaiChatModel: 'fake-chat',
  }).chat('interview');
const refusal = (status: number, message: string, more = {}) => ({
  fault: { status, body: { error: { message, ...more } } },
});
const event = (data: object) => ({ raw: `data: ${JSON.stringify(data)}\n\n` });

beforeEach(async () => {
  server = await new FakeOpenAi().start();
  server.retryAfterSeconds = 0.01;
});
afterEach(() => server.close());

describe('a model that takes tools only while it does not think', () => {
  const withTools = refusal(400, 'Function tools cannot go with this reasoning_effort. Set it to none.');
  const withOldCap = refusal(400, 'max_tokens is not supported here. Use max_completion_tokens.');

  it('is asked so, with the newer name for the cap, and offers its draft', async () => {
    server.otherwise = ({ body }) => {
      if (body['max_tokens']) return withOldCap;
      return body['tools'] && body['reasoning_effort'] !== 'none'
        ? withTools
        : ['Why?', { tool: 'suggest', input: {} }];
    };
    const model = chat();
    const onRemark = jest.fn();
    for (let turn = 0; turn < 2; turn++) {
      expect((await drain(model.stream({ ...ASK, onRemark }, [TOOL]))).tools).toEqual([['suggest', {}]]);
    }
    await model.completeJson(ASK, {});
    expect([server.chats.length, onRemark.mock.calls]).toEqual([5, []]);
    expect(server.chats[4].body).toHaveProperty('max_completion_tokens');
    expect(server.chats[4].body).not.toHaveProperty('reasoning_effort');
  });

  it.each([
    ['refuses that too', withTools, 4],
    ['has no provider with tools', refusal(404, 'No endpoints were found that support tool use.'), 3],
    ['says so inside the stream', event({ error: { code: 400, message: 'Tools are not supported.' } }), 3],
  ])('goes without, and says so once, if it %s', async (_, refused, requests) => {
    server.otherwise = ({ tools }) => (tools.length > 0 ? refused : 'Why?');
    const model = chat();
    const onRemark = jest.fn();
    for (let turn = 0; turn < 2; turn++)
      expect((await drain(model.stream({ ...ASK, onRemark }, [TOOL]))).text).toBe('Why?');
    expect([server.chats.length, onRemark.mock.calls]).toEqual([
      requests,
      [[expect.stringContaining('cannot use tools')]],
    ]);
  });
});

it('keeps its tools when doing without them did not help', async () => {
  const broken = refusal(502, 'The function that serves this model crashed.');
  server.reply(broken, broken, 'Why?');
  const model = chat();
  await drain(model.stream(ASK, [TOOL]));
  await drain(model.stream(ASK, [TOOL]));
  expect(server.chats.map(({ tools }) => tools.length)).toEqual([1, 0, 1]);
});

it.each([
  [
    refusal(404, 'No endpoint fits your data policy (Free model training). See https://host.example/privacy'),
    'rejected',
    /host.example\/privacy/,
  ],
  [refusal(404, 'This model’s free period has ended.'), 'rejected', /period has ended/],
  [refusal(404, 'Invalid URL (POST /v2/chat/completions)'), 'setup', /Check the address/],
  [refusal(404, 'Not Found'), 'setup', /Check the address/],
  [refusal(403, 'Your input was flagged for “violence”.'), 'blocked', /Reword it.*flagged/],
  [refusal(403, 'This model is not offered in your region.'), 'rejected', /your region/],
  [
    refusal(403, 'Invalid API key: sk-se…ret'),
    'key',
    /^The key was not accepted by OpenRouter. Check the key in the settings.$/,
  ],
  [
    refusal(402, 'You asked for up to 16384 tokens, but can only afford 12.'),
    'no-quota',
    /too little credit.*afford 12/,
  ],
  [refusal(400, 'Your credit balance is too low.'), 'no-quota', /too little credit/],
  [
    refusal(429, 'Request too large on tokens per min: limit 30000, requested 41000.'),
    'too-long',
    /Lower the context size/,
  ],
  [
    refusal(400, 'Provider returned error', { metadata: { raw: '{"error":{"message":"Bad role, sk-secret."}}' } }),
    'rejected',
    /“Bad role, ….”$/,
  ],
  [event({ error: { code: 429, message: 'Slow down.' } }), 'minute-quota', /Slow down/],
  [event({ choices: [{ finish_reason: 'error', error: { code: 502, message: 'Gone.' } }] }), 'overloaded', /Gone/],
])('passes on the server’s own reason: %#', async (reply, kind, message) => {
  server.otherwise = reply;
  expect((await drain(chat().stream(ASK))).error).toMatchObject({ kind, message: expect.stringMatching(message) });
});

it('asks again with a cap that the balance covers', async () => {
  server.reply(refusal(402, 'Add credit or lower max_tokens. You can only afford 3000.'), 'Why?');
  expect((await drain(chat().stream(ASK))).text).toBe('Why?');
  expect(server.chats.map(({ body }) => body['max_tokens'])).toEqual([16_384, 3000]);
});

it('asks again with no cap where the cap alone makes a request too large', async () => {
  server.reply(refusal(413, 'Request too large on tokens per minute: Limit 6000, Requested 16400.'), 'Why?');
  expect((await drain(chat().stream(ASK))).text).toBe('Why?');
  expect(server.chats[1].body).not.toHaveProperty('max_tokens');
});

it.each([429, '502'])('waits to try again after a %s inside a stream, even after some text', async (code) => {
  server.reply(['{"a"', event({ error: { code, message: 'Later.' } })]);
  const controller = new AbortController();
  const request = { ...ASK, signal: controller.signal, onRemark: (line: string) => controller.abort(line) };
  await expect(chat().completeJson(request, {})).rejects.toMatch(/Waiting/);
});

it('reads content that is a list of thoughts and text', async () => {
  const parts = (...content: object[]) => event({ choices: [{ delta: { content } }] });
  server.reply([
    parts({ type: 'thinking', thinking: [{ type: 'text', text: 'Hmm.' }] }),
    parts({ type: 'text', text: 'Why ' }, { type: 'reference' }),
    'time?',
  ]);
  expect(await drain(chat().stream(ASK))).toMatchObject({ text: 'Why time?', error: undefined });
});
