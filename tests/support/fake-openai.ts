import type { ServerResponse } from 'node:http';
import type { JsonSchema } from '../../src/models/chat';
import { FakeModel, type Fault, type ModelRequest, type Piece } from './fake-model';
import { type Incoming, sendJson, write } from './loopback';

export interface ResponseFormat {
  type: string;
  schema?: JsonSchema;
  json_schema?: { name?: string; strict?: boolean; schema: JsonSchema };
}

interface Body {
  model?: string;
  messages?: { role: string; content: string }[];
  tools?: { function: { name: string } }[];
  response_format?: ResponseFormat;
  stream?: boolean;
  stream_options?: { include_usage: boolean };
  input?: string | string[];
}

const KINDS: Record<string, ModelRequest['kind']> = {
  '/v1/models': 'list',
  '/v1/chat/completions': 'chat',
  '/v1/embeddings': 'embed',
  '/v1/audio/transcriptions': 'transcribe',
};
const FINISH_REASONS: Record<string, string> = { 'cut-off': 'length', blocked: 'content_filter' };

const failure = (status: number, message: string, code?: string) => ({ status, body: { error: { message, code } } });

/** An OpenAI-compatible server on loopback: `await new FakeOpenAi().start()`. */
export class FakeOpenAi extends FakeModel {
  /** Empty when the server asks for none. */
  key = '';
  models = ['fake-chat', 'fake-embed', 'whisper-1'];
  dimensions = 64;
  /** In characters. One longer text fails its whole batch. */
  longestInput = Infinity;
  /** Request fields, and types of response format, that this server refuses. */
  unsupported: string[] = ['json_object', 'tool_choice'];
  protected readonly allowedHeaders = 'authorization, content-type, accept';

  /** With `/v1`, as users give it. */
  get url(): string {
    return `${this.origin}/v1`;
  }

  protected async answer(incoming: Incoming, response: ServerResponse): Promise<void> {
    const kind = KINDS[incoming.url.pathname];
    if (!kind) return void response.writeHead(404).end('404 page not found');
    const { body, audio } = await contentOf(incoming);
    const request = this.record(incoming, { kind, body, audio, ...factsOf(body) });

    const fault = this.refusal(request, body) ?? this.standingFault(request);
    if (fault) return this.fail(response, fault, request);
    if (kind === 'list') return sendJson(response, 200, { data: this.models.map((id) => ({ id })) });
    if (kind === 'embed') {
      const data = request.inputs.map((text, index) => ({ index, embedding: this.vectorOf(text, this.dimensions) }));
      return sendJson(response, 200, { data: data.reverse() });
    }
    const reply = this.nextReply(request);
    if ('fault' in reply) return this.fail(response, reply.fault, request);
    if (kind === 'chat') return play(reply, response, body);
    const pieces = await Promise.all(reply);
    sendJson(response, 200, { text: pieces.filter((piece) => typeof piece === 'string').join('') });
  }

  /** What a service with rules of its own says against a response format. */
  protected formatFault?(format: ResponseFormat, model: string): string | undefined;

  private refusal({ kind, model, headers, turns, inputs, audio }: ModelRequest, body: Body): Fault | null {
    if (this.key && headers.authorization !== `Bearer ${this.key}`) return 'wrong-key';
    if (kind !== 'list' && !this.models.includes(model)) return 'model-gone';
    const format = body.response_format;
    const refused = this.unsupported.find((name) => name in body || name === format?.type);
    if (refused) return { status: 400, body: { error: `${model} does not support ${refused}` } };
    if (inputs.some(({ length }) => length > this.longestInput)) {
      return failure(400, 'An input is over the context length.');
    }
    const rules = {
      'Roles must alternate, from user to user.':
        kind === 'chat' &&
        (turns.length % 2 === 0 || turns.some(({ role }, at) => (role === 'user') !== (at % 2 === 0))),
      'This fake only streams.': kind === 'chat' && !body.stream,
      'A schema needs a name.': format?.type === 'json_schema' && !format.json_schema?.name,
      'An input is empty.': inputs.includes(''),
      'The file is missing.': kind === 'transcribe' && !audio,
    };
    const rule =
      Object.entries(rules).find(([, broken]) => broken)?.[0] ?? (format && this.formatFault?.(format, model));
    if (!rule) return null;
    this.violations.push(rule);
    return failure(400, rule);
  }

  private fail(response: ServerResponse, fault: Fault, { model, headers }: ModelRequest): void {
    const named = {
      'wrong-key': failure(401, `Incorrect key: ${headers.authorization}`, 'invalid_api_key'),
      'minute-quota': failure(429, 'Rate limit reached on requests per min.', 'rate_limit_exceeded'),
      'day-quota': failure(429, 'Rate limit reached on requests per day.', 'rate_limit_exceeded'),
      'no-quota': failure(429, 'The account has no credit.', 'insufficient_quota'),
      'model-gone': failure(404, `model "${model}" not found`),
      overloaded: failure(503, 'The server is busy.'),
    };
    const { status, body } = typeof fault === 'object' ? fault : named[fault];
    const waiting = { 'retry-after': this.retryAfterSeconds, 'access-control-expose-headers': 'retry-after' };
    sendJson(response, status, body, waiting);
  }
}

async function contentOf({ headers, bytes }: Incoming): Promise<{ body: Body; audio?: Buffer }> {
  const type = headers['content-type'] ?? '';
  if (!type.startsWith('multipart/')) return { body: JSON.parse(bytes.toString() || '{}') };
  const form = await new Response(new Uint8Array(bytes), { headers: { 'content-type': type } }).formData();
  const { file, ...body } = Object.fromEntries(form);
  return { body, audio: typeof file === 'object' ? Buffer.from(await file.arrayBuffer()) : undefined };
}

function factsOf({ model = '', messages = [], tools = [], response_format: format, input = [] }: Body) {
  return {
    model,
    system: messages.find(({ role }) => role === 'system')?.content ?? '',
    turns: messages
      .filter(({ role }) => role !== 'system')
      .map(({ role, content }) => ({ role: role === 'user' ? 'user' : 'model', text: content }) as const),
    tools: tools.map((tool) => tool.function.name),
    schema: format?.json_schema?.schema ?? format?.schema,
    inputs: [input].flat(),
  };
}

async function play(pieces: readonly Piece[], response: ServerResponse, body: Body): Promise<void> {
  const event = (data: object) => write(response, `data: ${JSON.stringify(data)}\n\n`);
  const send = (delta: object, reason: string | null = null) => event({ choices: [{ delta, finish_reason: reason }] });
  let end = 'stop';
  for (const [index, piece] of pieces.entries()) {
    if (piece instanceof Promise) await piece;
    else if (typeof piece === 'string') await send({ content: piece });
    else if ('json' in piece) await send({ content: JSON.stringify(piece.json) });
    else if ('thought' in piece) await send({ content: '', reasoning_content: piece.thought });
    else if ('raw' in piece) await write(response, piece.raw);
    else if ('end' in piece) end = piece.end;
    else {
      end = 'tool_calls';
      await send({ content: null, tool_calls: [{ index, id: `call-${index}`, function: { name: piece.tool } }] });
      for (const part of JSON.stringify(piece.input).match(/.{1,24}/gsu) ?? []) {
        await send({ tool_calls: [{ index, function: { arguments: part } }] });
      }
    }
  }
  if (end === 'disconnect') return void response.destroy();
  if (end === 'silent') return void response.end();
  await send({}, FINISH_REASONS[end] ?? end);
  if (body.stream_options) await event({ choices: [], usage: { prompt_tokens: 100, completion_tokens: 10 } });
  response.end('data: [DONE]\n\n');
}
