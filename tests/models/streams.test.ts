import fc from 'fast-check';
import { GeminiChat } from '../../src/models/gemini/chat';
import { Gemini } from '../../src/models/gemini/gemini';
import { OpenAiChat } from '../../src/models/openai/chat';
import { ThinkFilter } from '../../src/models/openai/reply';
import { Server } from '../../src/models/openai/server';
import { ASK, drain } from './setup';

const RUNS = { seed: 20261221, numRuns: 150 };
const ENDPOINT = { address: 'http://127.0.0.1', key: 'key' };

const cuts = fc.array(fc.nat(), { maxLength: 25 });
const words = fc.array(fc.string({ unit: fc.constantFrom(...'aé卡🍞"\\\n <}', 'data: ') }), { maxLength: 6 });

function cut<T extends string | Uint8Array>(whole: T, at: number[]): T[] {
  const ends = [...at.map((n) => n % (whole.length + 1)), whole.length].sort((a, b) => a - b);
  return ends.map((end, index) => whole.slice(ends[index - 1] ?? 0, end) as T);
}

const event = (data: unknown, eol = '\n') => `data: ${JSON.stringify(data)}${eol}${eol}`;

const SERVICES = {
  gemini: {
    model: () => new GeminiChat(() => new Gemini(ENDPOINT), 'gemini-flash-lite-latest'),
    text: (text: string) => ({ candidates: [{ content: { parts: [{ text }] } }] }),
    call: (args: object) => [{ candidates: [{ content: { parts: [{ functionCall: { name: 'f', args } }] } }] }],
    end: { candidates: [{ finishReason: 'STOP' }] },
  },
  openai: {
    model: () => {
      const server = () => new Server('Ollama', ENDPOINT, fetch);
      return new OpenAiChat({ server, model: 'local', contextTokens: 4096, paid: false, withoutThinking: false });
    },
    text: (content: string) => ({ choices: [{ delta: { content } }] }),
    call: (args: object, at: number[]) =>
      cut(JSON.stringify(args), at).map((part) => ({
        choices: [{ delta: { tool_calls: [{ index: 0, function: { name: 'f', arguments: part } }] } }],
      })),
    end: { choices: [{ finish_reason: 'stop' }] },
  },
};

afterEach(() => jest.restoreAllMocks());

describe.each(Object.entries(SERVICES))('a stream from %s', (_, service) => {
  function read(body: string | Uint8Array, at: number[]) {
    const pieces = cut(new Uint8Array(Buffer.from(body)), at);
    const pull = (stream: ReadableStreamDefaultController) =>
      pieces.length > 0 ? stream.enqueue(pieces.shift()) : stream.close();
    jest.spyOn(globalThis, 'fetch').mockResolvedValue(new Response(new ReadableStream({ pull })));
    return drain(service.model().stream(ASK));
  }

  it('reads the same wherever its bytes are cut', () =>
    fc.assert(
      fc.asyncProperty(words, cuts, fc.constantFrom('\n', '\r\n'), async (texts, at, eol) => {
        const events = [...['Q', ...texts].map(service.text), ...service.call({ texts }, at), service.end];
        const result = await read(events.map((data) => event(data, eol)).join(''), at);
        expect(result).toEqual({ text: `Q${texts.join('')}`, tools: [['f', { texts }]], error: undefined });
      }),
      RUNS,
    ));

  it('never passes for whole when it stops early', () =>
    fc.assert(
      fc.asyncProperty(words, cuts, fc.nat(), async (texts, at, length) => {
        const bytes = Buffer.from(
          [...['Q', ...texts].map(service.text), service.end].map((data) => event(data)).join(''),
        );
        const { text, error } = await read(bytes.subarray(0, length % (bytes.length - 2)), at);
        expect(error).toBeDefined();
        expect(`Q${texts.join('')}`.startsWith(text)).toBe(true);
      }),
      RUNS,
    ));

  it('fails only with a message for the user, whatever it holds', () => {
    const key = fc.constantFrom('choices', 'candidates', 'content', 'parts', 'delta', 'error', 'tool_calls', 'message');
    const junk = fc.oneof(fc.string(), fc.jsonValue().map(event), fc.object({ key, maxDepth: 3 }).map(event));
    return fc.assert(
      fc.asyncProperty(fc.array(junk, { maxLength: 4 }), cuts, async (pieces, at) => {
        expect((await read(pieces.join(''), at)).error.message).toMatch(/try|settings/i);
      }),
      RUNS,
    );
  });
});

it('strips think blocks wherever the chunks are cut', () => {
  const unit = fc.constantFrom('<think>', '</think>', '<', '</', 'think', '>', 'a', ' ');
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 20 }), cuts, (whole, at) => {
      const filter = new ThinkFilter();
      const prose = cut(whole, at).map((chunk) => filter.push(chunk));
      expect(prose.join('') + filter.end()).toBe(whole.replace(/<think>.*?(<\/think>|$)/gs, '').trimStart());
    }),
    { ...RUNS, numRuns: 1000 },
  );
});
