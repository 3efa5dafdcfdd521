import { ModelError } from './model-error';

export type Fetch = (url: string, init?: RequestInit) => Promise<Response>;

const FALLBACK_MEMORY_MS = 10 * 60_000;

/** The platform's `fetch`. Unlike Obsidian's `requestUrl` it can stream and be stopped, but it is subject to CORS. */
export const request: Fetch = (url, init) => fetch(url, init);

/**
 * Tries `request`, and then `fallback`, since a refusal under CORS looks like any other network failure.
 * A server that needed the fallback gets it directly for a while.
 */
export function requestOr(fallback: Fetch): Fetch {
  const blockedUntil = new Map<string, number>();
  return async (url, init) => {
    const { origin } = new URL(url);
    if (Date.now() < (blockedUntil.get(origin) ?? 0)) return fallback(url, init);
    try {
      return await request(url, init);
    } catch {
      init?.signal?.throwIfAborted();
      const response = await fallback(url, init);
      blockedUntil.set(origin, Date.now() + FALLBACK_MEMORY_MS);
      return response;
    }
  };
}

/** Long enough for a large model to think, or for a slow computer to load one. */
const LONGEST_SILENCE_MINUTES = 10;

/** The lifetime of one request. It ends when the caller stops it, the service falls silent, or it is closed. */
export class Exchange {
  private readonly controller = new AbortController();
  readonly signal = this.controller.signal;
  private timer?: ReturnType<typeof setTimeout>;
  private readonly stop = (): void => this.controller.abort(this.caller?.reason);

  constructor(
    private readonly service: string,
    private readonly caller?: AbortSignal,
  ) {
    caller?.throwIfAborted();
    caller?.addEventListener('abort', this.stop);
    this.heard();
  }

  /** Notes a sign of life from the service. */
  heard(): void {
    this.signal.throwIfAborted();
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      const message = `${this.service} sent nothing for ${LONGEST_SILENCE_MINUTES} minutes. Try again.`;
      this.controller.abort(new ModelError('network', message));
    }, LONGEST_SILENCE_MINUTES * 60_000);
  }

  /** Also hangs up, so that a service does not go on writing a reply that nobody reads. */
  close(): void {
    clearTimeout(this.timer);
    this.caller?.removeEventListener('abort', this.stop);
    this.controller.abort();
  }
}

/** The value that `text` spells, or undefined when it is not JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** The JSON in a model's reply, which may have a code fence or a sentence around it. */
export function jsonIn(reply: string): unknown {
  const between = (open: string, close: string): unknown =>
    parseJson(reply.slice(reply.indexOf(open), reply.lastIndexOf(close) + 1));
  return parseJson(reply) ?? between('{', '}') ?? between('[', ']');
}
