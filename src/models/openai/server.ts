import * as z from 'zod/mini';
import type { Settings } from '../../settings/settings';
import type { ModelList } from '../chat';
import { type Endpoint, isLocal } from '../endpoint';
import { ModelError } from '../model-error';
import { Exchange, type Fetch, parseJson } from '../network';
import { patiently } from '../patience';
import type { Transcribe } from '../transcriber';
import { type Refusal, serverFailure, wrongAddress } from './failure';

interface Preset {
  readonly label: string;
  /** As it is named in a sentence. */
  readonly service: string;
  readonly address: string;
  /** What the server gives a model unless it is told otherwise. */
  readonly contextTokens: number;
}

export const PRESETS: Readonly<Record<Settings['openaiPreset'], Preset>> = {
  ollama: { label: 'Ollama', service: 'Ollama', address: 'http://localhost:11434/v1', contextTokens: 4096 },
  lmstudio: { label: 'LM Studio', service: 'LM Studio', address: 'http://localhost:1234/v1', contextTokens: 4096 },
  openai: { label: 'OpenAI', service: 'OpenAI', address: 'https://api.openai.com/v1', contextTokens: 128_000 },
  custom: { label: 'Another server', service: 'the server', address: 'http://localhost:8080/v1', contextTokens: 4096 },
};

export interface ServerRequest {
  readonly path: string;
  readonly model?: string;
  /** Sent as JSON, unless it is a form. With none the request is a GET. */
  readonly body?: object;
  readonly signal?: AbortSignal;
}

/** A server that speaks OpenAI's protocol. */
export class Server {
  constructor(
    /** As it is named in a sentence. */
    readonly service: string,
    readonly endpoint: Endpoint,
    private readonly send: Fetch,
  ) {}

  /** The reply's text, as it arrives. */
  async *read(request: ServerRequest): AsyncIterable<string> {
    const exchange = new Exchange(request.model ?? this.endpoint.address, request.signal);
    try {
      // Not every phone's browser can iterate over a stream.
      const reader = (await this.open(request, exchange)).body?.getReader();
      const decoder = new TextDecoder();
      for (let next = await reader?.read(); next && !next.done; next = await reader?.read()) {
        exchange.heard();
        yield decoder.decode(next.value, { stream: true });
      }
    } catch (error) {
      exchange.signal.throwIfAborted();
      if (error instanceof ModelError) throw error;
      throw new ModelError('network', `The connection to ${this.service} broke during the reply. Try again.`);
    } finally {
      exchange.close();
    }
  }

  async json(request: ServerRequest): Promise<unknown> {
    let text = '';
    for await (const piece of this.read(request)) text += piece;
    const value = parseJson(text);
    if (value === undefined) throw wrongAddress(this.endpoint);
    return value;
  }

  failure(refusal: Refusal, model = ''): ModelError {
    return serverFailure(refusal, model, this.service, this.endpoint);
  }

  private async open({ path, model, body }: ServerRequest, { signal }: Exchange): Promise<Response> {
    const { address, key } = this.endpoint;
    const isJson = body && !(body instanceof FormData);
    // Ollama refuses a preflight that names any other header.
    const headers = {
      ...(key && { authorization: `Bearer ${key}` }),
      ...(isJson && { 'content-type': 'application/json' }),
    };
    const init = { method: body ? 'POST' : 'GET', headers, body: isJson ? JSON.stringify(body) : body, signal };
    const response = await this.send(address + path, init).catch(() => {
      const advice = isLocal(address) ? 'Check that it is running' : 'Check your connection and the address';
      throw new ModelError('network', `Could not reach ${this.service} at ${address}. ${advice}, and try again.`);
    });
    if (response.ok) return response;
    const text = await response.text();
    const retryAfter = response.headers.get('retry-after');
    throw this.failure({ status: response.status, body: parseJson(text) ?? text, retryAfter }, model);
  }
}

/** The protocol does not say what a model is for, so its name has to. */
const EMBEDDING = /embed|minilm|\b(bge|e5|gte)\b/i;
const NOT_FOR_TEXT = /whisper|transcribe|\btts\b|dall-e|image|moderation|realtime|rerank/i;

/** Ollama gives null until a model has been downloaded. */
const listSchema = z.object({ data: z.nullable(z.array(z.object({ id: z.string() }))) });

export async function listOpenAiModels(server: Server): Promise<ModelList> {
  const list = listSchema.safeParse(await server.json({ path: '/models' })).data;
  if (!list) throw wrongAddress(server.endpoint);
  const ids = (list.data ?? []).map(({ id }) => id).sort();
  const embedding = ids.filter((id) => EMBEDDING.test(id));
  return {
    chat: ids.filter((id) => !EMBEDDING.test(id) && !NOT_FOR_TEXT.test(id)),
    embedding: embedding.length > 0 ? embedding : ids,
  };
}

const replySchema = z.object({ text: z.string() });

export function openAiTranscriber(server: Server, model: string): Transcribe {
  return async ({ wav, language }, watch) => {
    const body = new FormData();
    body.set('file', new Blob([wav], { type: 'audio/wav' }), 'speech.wav');
    body.set('model', model);
    // Whisper knows languages, and refuses a region.
    if (language) body.set('language', language.replace(/-.*/, '').toLowerCase());
    const request = { path: '/audio/transcriptions', model, body, signal: watch.signal };
    const reply = replySchema.safeParse(await patiently(() => server.json(request), watch)).data;
    if (!reply) throw wrongAddress(server.endpoint);
    return reply.text.trim();
  };
}
