import type { ChatEvent, ChatModel, ChatRequest, JsonSchema, Tool } from '../../src/models/chat';

export interface RecordedRequest extends ChatRequest {
  readonly tools?: readonly Tool[];
  readonly schema?: JsonSchema;
}

/** Text, a tool call, a failure to throw, or a promise to wait for before going on. */
export type Piece = string | ChatEvent | Error | Promise<unknown>;
export type Reply = Piece | readonly Piece[] | { readonly json: unknown };
export type Script = Reply | ((request: RecordedRequest) => Reply);

/** A model that gives its replies in order, and fails when it is asked once too often. */
export class ScriptedModel implements ChatModel {
  label = 'Scripted model';
  paid = false;
  small = false;
  contextTokens = 100_000;
  readonly requests: RecordedRequest[] = [];
  /** Answers whenever no reply is queued. */
  otherwise: Script = new Error('The scripted model has no reply left.');

  constructor(private readonly script: Script[] = []) {}

  reply(...script: Script[]): this {
    this.script.push(...script);
    return this;
  }

  stream(request: ChatRequest, tools?: readonly Tool[]): AsyncIterable<ChatEvent> {
    return this.play({ ...request, tools });
  }

  async completeJson(request: ChatRequest, schema: JsonSchema): Promise<string> {
    let text = '';
    for await (const event of this.play({ ...request, schema })) if (event.type === 'text') text += event.text;
    return text;
  }

  private async *play(request: RecordedRequest): AsyncIterable<ChatEvent> {
    const { signal, turns } = request;
    signal?.throwIfAborted();
    if (turns[0]?.role !== 'user' || turns.at(-1)?.role !== 'user') throw new Error('The user must begin and end.');
    this.requests.push(request);
    const next = this.script.shift() ?? this.otherwise;
    for (const piece of piecesOf(typeof next === 'function' ? next(request) : next)) {
      if (piece instanceof Error) throw piece;
      if (piece instanceof Promise) await Promise.race([piece, stopped(signal)]);
      else yield typeof piece === 'string' ? { type: 'text', text: piece } : piece;
      signal?.throwIfAborted();
    }
    request.onUsage?.({ requests: 1, inputTokens: 100, outputTokens: 10 });
  }
}

function piecesOf(reply: Reply): readonly Piece[] {
  if (typeof reply === 'object' && 'json' in reply) return [JSON.stringify(reply.json)];
  return [reply].flat();
}

function stopped(signal?: AbortSignal): Promise<unknown> {
  return new Promise((resolve) => signal?.addEventListener('abort', resolve, { once: true }));
}
