import * as z from 'zod/mini';
import { askForData } from '../../src/models/ask-for-data';
import { FakeGemini } from '../support/fake-gemini';
import { geminiError } from '../support/gemini-rules';
import { ASK, drain, modelsAt, NEVER, stepsOf, TOOL, until } from './setup';

let gemini: FakeGemini;
const models = (change = {}, key: string | null = gemini.key) =>
  modelsAt(gemini.url, key, { chatProvider: 'gemini', embeddingProvider: 'gemini', ...change });
const interview = (change = {}) => models(change).chat('interview');
const asked = () => gemini.requests.map(({ model }) => model.replace(/^gemini-|-latest$/g, ''));

beforeEach(async () => {
  gemini = await new FakeGemini().start();
  gemini.retryAfterSeconds = 0.01;
});
afterEach(async () => {
  await gemini.close();
  expect(gemini.violations).toEqual([]);
});

describe('a streamed reply', () => {
  it('gives text and every tool call, without thoughts, for one request', async () => {
    const onUsage = jest.fn();
    const calls = ['A', 'B'].map((title) => ({ tool: 'suggest', input: { title } }));
    gemini.reply([{ thought: 'Hmm.' }, 'Why ', 'time?', ...calls]);
    const { text, tools, error } = await drain(interview().stream({ ...ASK, onUsage }, [TOOL]));
    expect({ text, error }).toEqual({ text: 'Why time?', error: undefined });
    expect(tools).toEqual(calls.map(({ tool, input }) => [tool, input]));
    expect(onUsage.mock.calls).toEqual([[{ requests: 1, inputTokens: 100, outputTokens: 10 }]]);
    expect(gemini.requests).toMatchObject([{ system: ASK.system, turns: ASK.turns, tools: ['suggest'] }]);
  });

  it('keeps each part of a chunk that has several', async () => {
    const chunk = { candidates: [{ content: { parts: [{ text: 'A' }, { text: 'B' }] } }] };
    gemini.reply({ raw: `data: ${JSON.stringify(chunk)}\n\n` });
    expect((await drain(interview().stream(ASK))).text).toBe('AB');
  });

  it.each([
    ['cut-off', 'cut-off'],
    ['CONTINUATION', 'cut-off'],
    ['silent', 'cut-off'],
    ['disconnect', 'network'],
    ['SAFETY', 'blocked'],
    ['RECITATION', 'blocked'],
    ['PROHIBITED_CONTENT', 'blocked'],
    ['MALFORMED_FUNCTION_CALL', 'malformed'],
    ['A_FUTURE_REASON', 'malformed'],
  ])('that ends with %s fails as %s after its text', async (end, kind) => {
    gemini.reply(['Why', { end }]);
    expect(await drain(interview().stream(ASK))).toMatchObject({ text: 'Why', error: { kind } });
  });

  it.each([
    ['blocked', { promptFeedback: { blockReason: 'OTHER' } }],
    ['overloaded', { error: { code: 503, message: 'Busy.' } }],
    ['malformed', { candidates: 'none' }],
  ])('fails as %s on an event that says so', async (kind, event) => {
    gemini.reply({ raw: `data: ${JSON.stringify(event)}\n\n` });
    expect((await drain(interview().stream(ASK))).error.kind).toBe(kind);
  });

  it('fails when it holds only thoughts', async () => {
    gemini.reply({ thought: 'Hmm.' });
    expect((await drain(interview().stream(ASK))).error.message).toMatch(/empty/);
  });

  it('is asked for whole on Retry, after a line separator trips the SDK', async () => {
    gemini.otherwise = 'One\u2028two';
    const shared = models();
    expect((await drain(shared.chat('interview').stream(ASK))).error.kind).toBe('malformed');
    expect(await drain(shared.chat('interview').stream(ASK))).toMatchObject({ text: 'One\u2028two', error: undefined });
  });

  it('is not requested once stopped', async () => {
    await expect(drain(interview().stream({ ...ASK, signal: AbortSignal.abort('stop') }))).rejects.toBe('stop');
    expect(gemini.requests).toEqual([]);
  });

  it('hangs up when stopped or left midway', async () => {
    gemini.otherwise = ['Why', NEVER];
    const controller = new AbortController();
    const stopped = stepsOf(interview().stream({ ...ASK, signal: controller.signal }));
    const left = stepsOf(interview().stream(ASK));
    await Promise.all([stopped.next(), left.next()]);
    expect(gemini.openResponses).toBe(2);
    controller.abort('stop');
    await expect(stopped.next()).rejects.toBe('stop');
    await left.return();
    await until(() => gemini.openResponses === 0);
  });

  it.each([
    ['Thinking level is not supported.', 'thinkingLevel'],
    ['Function calling is not enabled for this model.', 'functionDeclarations'],
  ])('is asked for again, and from then on, without what the model refuses: %s', async (message, field) => {
    gemini.reply({ fault: geminiError(400, 'INVALID_ARGUMENT', message) }, 'One?', 'Two?');
    const model = interview();
    expect((await drain(model.stream(ASK, [TOOL]))).text).toBe('One?');
    expect((await drain(model.stream(ASK, [TOOL]))).text).toBe('Two?');
    expect(gemini.requests.map(({ text }) => text.includes(field))).toEqual([true, false, false]);
  });

  it('sends no empty turn, and no thinking level to an older model', async () => {
    gemini.models.push('gemini-2.5-flash-lite');
    gemini.reply('Why?');
    const model = interview({ geminiInterviewModel: 'gemini-2.5-flash-lite' });
    expect((await drain(model.stream({ system: '', turns: [{ role: 'user', text: '' }] }))).text).toBe('Why?');
  });
});

describe('the cap on a reply', () => {
  it('leaves room to think, beside the thinking level', async () => {
    gemini.otherwise = '{}';
    await drain(interview().stream({ ...ASK, replyTokens: 100 }));
    await interview().completeJson(ASK, {});
    expect(gemini.requests.map(({ body }) => body['generationConfig'])).toMatchObject([
      { maxOutputTokens: 8292, thinkingConfig: { thinkingLevel: 'low' } },
      { maxOutputTokens: 40_960 },
    ]);
  });

  it('hangs up on a model that spends that room on talk', async () => {
    gemini.reply(['on and on '.repeat(10), NEVER]);
    const { error } = await drain(interview().stream({ ...ASK, replyTokens: 10 }));
    expect(error).toMatchObject({ kind: 'cut-off', text: 'on and on '.repeat(10) });
    await until(() => gemini.openResponses === 0);
  });

  it('gives the JSON that came before it', async () => {
    gemini.reply([{ thought: 'Hmm.' }, '{"a":[1,', { end: 'cut-off' }]);
    await expect(interview().completeJson(ASK, {})).rejects.toMatchObject({ kind: 'cut-off', text: '{"a":[1,' });
  });
});

describe('a failure', () => {
  const oldKey = geminiError(401, 'UNAUTHENTICATED', 'Expected OAuth.', [{ reason: 'ACCESS_TOKEN_TYPE_UNSUPPORTED' }]);
  const cap = geminiError(429, 'RESOURCE_EXHAUSTED', 'The project has exceeded its spending cap.');

  it.each([
    ['wrong-key', 'key', /did not accept the key/],
    [oldKey, 'key', /older kind of key.*AI Studio/],
    ['minute-quota', 'minute-quota', /again in 1 second/],
    [geminiError(429, 'RESOURCE_EXHAUSTED', 'Slow down.'), 'minute-quota', /again in 60 seconds/],
    ['day-quota', 'day-quota', /tomorrow/],
    ['no-quota', 'no-quota', /billing/],
    [cap, 'no-quota', /spending cap/],
    [geminiError(400, 'FAILED_PRECONDITION', 'User location is not supported.'), 'key', /where you are/],
    ['model-gone', 'model-gone', /gemini-flash-latest is retired.*another model/],
    ['overloaded', 'overloaded', /again/],
  ] as const)('names its cause and the next step: %#', async (fault, kind, message) => {
    gemini.faults.set('*', fault);
    const { error } = await drain(interview().stream(ASK));
    expect(error).toMatchObject({ kind, message: expect.stringMatching(message) });
  });

  it.each([
    ['Please retry in 37.8004s.', '37s', 37_801],
    ['Please retry in 420.5ms.', '0s', 421],
    ['Slow down.', '37s', 38_000],
  ])('never advises a wait that ends before the quota is free: %s', async (message, retryDelay, retryAfterMs) => {
    gemini.reply({ fault: geminiError(429, 'RESOURCE_EXHAUSTED', message, [{ retryDelay }]) });
    expect((await drain(interview().stream(ASK))).error).toMatchObject({ kind: 'minute-quota', retryAfterMs });
  });

  it('names a missing network', async () => {
    await gemini.close();
    expect((await drain(interview().stream(ASK))).error.message).toMatch(/could not be reached.*connection/);
  });

  it('never repeats the key', async () => {
    gemini.reply({ fault: geminiError(400, 'FAILED_PRECONDITION', `No service here for ${gemini.key}`) });
    expect((await drain(interview().stream(ASK))).error.message).toMatch(/It said: “No service here for …”$/);
  });

  it.each([
    ['', /no key for Gemini yet/],
    [null, /not on this device/],
    ['secret\nword', /^The key for Gemini holds a space or an unusual character. Paste it again in the settings.$/],
  ])('of the key %j comes before any request', async (key, message) => {
    expect((await drain(models({}, key).chat('interview').stream(ASK))).error.message).toMatch(message);
    expect(gemini.requests).toEqual([]);
  });
});

describe('stepping down', () => {
  beforeEach(() => (gemini.otherwise = '{}'));
  afterEach(() => jest.restoreAllMocks());

  it('goes from Pro to Flash to Flash-Lite, says so, and skips spent models for an hour', async () => {
    gemini.faults.set('gemini-pro-latest', 'no-quota').set('gemini-flash-latest', 'day-quota');
    const shared = models();
    const onRemark = jest.fn();
    await shared.chat('synthesis').completeJson({ ...ASK, onRemark }, {});
    await drain(shared.chat('interview').stream({ ...ASK, onRemark }));
    expect(asked()).toEqual(['pro', 'flash', 'flash-lite', 'flash-lite']);
    expect(onRemark.mock.calls.flat()).toEqual([
      'gemini-pro-latest has no quota on this key, so gemini-flash-lite-latest stood in.',
      'gemini-flash-latest has spent today’s quota, so gemini-flash-lite-latest stood in.',
    ]);

    gemini.faults.clear();
    jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 61 * 60_000);
    await shared.chat('synthesis').completeJson(ASK, {});
    expect(asked().at(-1)).toBe('pro');
  });

  it.each([
    ['gemini-2.0-flash', 'flash'],
    ['gemini-3-pro-preview', 'pro'],
    ['gemini-2.0-flash-lite', 'flash-lite'],
  ])('replaces the retired %s with its own class', async (model, standIn) => {
    await drain(interview({ geminiInterviewModel: model }).stream(ASK));
    expect(asked().slice(1)).toEqual([standIn]);
  });

  it('reports the spent day when nothing is left, and lets Retry ask again', async () => {
    gemini.faults.set('gemini-pro-latest', 'no-quota').set('*', 'day-quota');
    const model = models().chat('synthesis');
    await expect(model.completeJson(ASK, {})).rejects.toMatchObject({ kind: 'day-quota' });
    gemini.faults.clear();
    expect(await model.completeJson(ASK, {})).toBe('{}');
  });

  it('does not happen for a minute’s quota, which background work waits out', async () => {
    const onRemark = jest.fn();
    gemini.reply({ fault: 'minute-quota' });
    await models()
      .chat('synthesis')
      .completeJson({ ...ASK, onRemark }, {});
    expect(asked()).toEqual(['pro', 'pro']);
    expect(onRemark).toHaveBeenCalledWith(expect.stringContaining('Waiting'));
  });
});

describe('structured output', () => {
  const schema = z.object({
    kind: z.literal('note'),
    pattern: z.array(z.string().check(z.minLength(1), z.regex(/a/))).check(z.maxLength(5)),
    number: z.int().check(z.positive()),
  });
  const json = { kind: 'note', pattern: ['a'], number: 1 };

  it('sends only the keywords that Gemini honours', async () => {
    gemini.reply([{ thought: 'Hmm.' }, { json }]);
    expect(await askForData(interview(), ASK, schema)).toEqual(json);
    expect(gemini.requests[0].schema.properties).toEqual({
      kind: { type: 'string', enum: ['note'] },
      pattern: { type: 'array', items: { type: 'string' } },
      number: { type: 'integer' },
    });
  });

  it('moves a schema that is refused into the prompt', async () => {
    gemini.reply({ fault: geminiError(400, 'INVALID_ARGUMENT', 'Request contains an invalid argument.') }, { json });
    expect(await askForData(interview(), ASK, schema)).toEqual(json);
    expect(gemini.requests[1]).toMatchObject({ schema: undefined, system: expect.stringContaining('"maxItems":5') });
  });

  it.each(['cut-off', 'blocked'])('fails when it is %s with no content', async (end) => {
    gemini.reply({ end });
    await expect(askForData(interview(), ASK, schema)).rejects.toMatchObject({ kind: end });
  });
});

describe('embedding', () => {
  const inputs = Array.from({ length: 122 }, (_, at) => ({ text: `note ${at}` }));

  it('waits out a minute’s quota, repeats no finished batch, and gives unit vectors in order', async () => {
    gemini.vectorOf = (text) => [1, Number(/\d+/.exec(text)[0])];
    gemini.embeddingFaults.push(null, 'minute-quota');
    const vectors = await models().remoteEmbedder().embed(inputs);
    expect(gemini.requests.map((request) => request.inputs.length)).toEqual([50, 50, 50, 22]);
    expect(vectors.map(([x, y]) => Math.round(y / x))).toEqual(inputs.map((_, at) => at));
    for (const vector of vectors) expect(Math.hypot(...vector)).toBeCloseTo(1);
  });

  it('sends fewer texts at a time when they are dense with tokens', async () => {
    const dense = Array.from({ length: 50 }, () => ({ text: '潮'.repeat(1000) }));
    expect(await models().remoteEmbedder().embed(dense)).toHaveLength(50);
    expect(gemini.requests.map((request) => request.inputs.length)).toEqual([16, 16, 16, 2]);
  });

  it.each(['day-quota', 'model-gone'] as const)('stops at once for %s, and names the model', async (kind) => {
    gemini.faults.set('*', kind);
    const message = expect.stringContaining('gemini-embedding-2');
    await expect(models().remoteEmbedder().embed(inputs)).rejects.toMatchObject({ kind, message });
    expect(gemini.requests).toHaveLength(1);
  });

  it('can be stopped while it waits', async () => {
    gemini.retryAfterSeconds = 119;
    gemini.faults.set('*', 'minute-quota');
    const controller = new AbortController();
    const embedding = models().remoteEmbedder().embed(inputs, controller.signal);
    await until(() => gemini.requests.length === 1 && gemini.openResponses === 0);
    controller.abort('stop');
    await expect(embedding).rejects.toBe('stop');
  });

  it('gives each model its task in the way it takes it, and a space of its own', async () => {
    const embedders = ['2', '001'].map((n) =>
      models({ geminiEmbeddingModel: `gemini-embedding-${n}` }).remoteEmbedder(),
    );
    for (const embedder of embedders) await embedder.embed([{ title: 'Rye', text: 'Dense.' }]);
    expect(gemini.requests.map(({ inputs, text }) => [inputs[0], text.includes('SEMANTIC_SIMILARITY')])).toEqual([
      ['task: sentence similarity | query: Rye\nDense.', false],
      ['Rye\nDense.', true],
    ]);
    expect(embedders[0].id).not.toBe(embedders[1].id);
  });
});

it('transcribes with little thinking, after waiting out a minute’s quota, and gives no words for silence', async () => {
  gemini.reply({ fault: 'minute-quota' }, [{ thought: 'Hmm.' }, 'Small ', 'teams.\n'], '[no speech]');
  const transcribe = () => models().transcriber('gemini')({ wav: Uint8Array.of(1, 2, 3), language: '' }, {});
  expect([await transcribe(), await transcribe()]).toEqual(['Small teams.', '']);
  expect(gemini.requests[1]).toMatchObject({
    audio: Buffer.from([1, 2, 3]),
    text: expect.stringContaining('"thinkingLevel":"low"'),
  });
});

describe('the model list', () => {
  it('is read across pages and sorted by use', async () => {
    gemini.models.push('gemini-3.8-flash-tts');
    expect(await models().list('gemini')).toEqual({
      chat: gemini.models.slice(0, 5),
      embedding: gemini.models.slice(5, 7),
    });
  });

  it('tells a wrong key from a wrong address', async () => {
    await expect(models({}, 'wrong').list('gemini')).rejects.toMatchObject({ kind: 'key' });
    await expect(models({ geminiAddress: `${gemini.url}/x` }).list('gemini')).rejects.toMatchObject({ kind: 'setup' });
  });
});
