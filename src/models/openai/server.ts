import { type Endpoint, isLocal } from '../endpoint';
import { ModelError } from '../model-error';
import { Exchange, type Fetch, parseJson } from '../network';
import { type Refusal, serverFailure, wrongAddress } from './failure';

export interface ServerRequest {
  readonly path: string;
  readonly model?: string;
  /** Sent as JSON, unless it is a form. With none the request is a GET. */
  readonly body?: object;
  readonly signal?: AbortSignal;
  /** Sent in place of the key as a bearer token. */
  readonly headers?: Readonly<Record<string, string>>;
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

  /** The same server, for the routes of its own that lie beside `/v1`. */
  root(): Server {
    const address = this.endpoint.address.replace(/\/v1$/, '');
    return new Server(this.service, { ...this.endpoint, address }, this.send);
  }

  failure(refusal: Refusal, model = ''): ModelError {
    return serverFailure(refusal, model, this.service, this.endpoint);
  }

  private async open({ path, model, body, headers: given }: ServerRequest, { signal }: Exchange): Promise<Response> {
    const { address, key } = this.endpoint;
    const isJson = body && !(body instanceof FormData);
    // Ollama refuses a preflight that names any other header.
    const headers = {
      ...(given ?? (key && { authorization: `Bearer ${key}` })),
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
