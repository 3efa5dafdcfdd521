import { createHash } from 'node:crypto';
import type { ServerResponse } from 'node:http';
import type { JsonSchema } from '../../src/models/chat';
import { FakeOpenAi, type ResponseFormat } from './fake-openai';
import { type Incoming, sendJson } from './loopback';

/** An OpenAI-compatible server with routes of its own, each of which answers GET with what it is given here. */
export class FakeServer extends FakeOpenAi {
  readonly paths: string[] = [];

  constructor(public routes: Record<string, unknown> = {}) {
    super();
  }

  get site(): string {
    return this.origin;
  }

  protected override async answer(incoming: Incoming, response: ServerResponse): Promise<void> {
    const path = incoming.url.pathname + incoming.url.search;
    this.paths.push(path);
    return path in this.routes ? sendJson(response, 200, this.routes[path]) : super.answer(incoming, response);
  }
}

/** It tells a model's context only once a chat has loaded it. */
export class FakeOllama extends FakeServer {
  override models = ['gemma:latest', 'llama3.3:latest', 'glm:cloud', 'nomic-embed-text:latest'];

  protected override answer(incoming: Incoming, response: ServerResponse): Promise<void> {
    const sizeOf = (name: string) => ({ parameter_size: name.startsWith('llama') ? '70.6B' : '4.3B' });
    this.routes['/api/tags'] = { models: this.models.map((name) => ({ name, details: sizeOf(name) })) };
    this.routes['/api/ps'] = { models: this.chats.map(({ model }) => ({ name: model, context_length: 32_768 })) };
    return super.answer(incoming, response);
  }
}

/** Its list of models is public, and its sign-in checks the verifier against the challenge. */
export class FakeOpenRouter extends FakeServer {
  override key = 'sk-or-v1-right';
  override models = ['acme/other', 'openrouter/free', '~anthropic/claude-opus-latest', '~google/gemini-flash-latest'];
  hasCredit = false;
  private readonly challenges = new Map<string, string | null>();

  override get url(): string {
    return `${this.origin}/api/v1`;
  }

  /** The schema is passed on as it is, to a provider with rules of its own. */
  protected override formatFault({ json_schema: given }: ResponseFormat, model: string): string | undefined {
    if (!given) return undefined;
    if (model.includes('claude')) return claudeFault(given.schema);
    const isBounded = model.includes('gemini') && JSON.stringify(given.schema).includes('"maxItems":');
    return isBounded ? 'Request contains an invalid argument.' : undefined;
  }

  /** What the user does on the page: approves, and is shown a code. */
  approve(page: string): string {
    const { origin, pathname, searchParams: query } = new URL(page);
    const isSound = origin + pathname === `${this.origin}/auth` && query.get('code_challenge_method') === 'S256';
    if (!isSound || query.has('callback_url')) throw new Error(`${page} would show no code.`);
    const code = `code-${Math.random()}`;
    this.challenges.set(code, query.get('code_challenge'));
    return code;
  }

  protected override async answer(incoming: Incoming, response: ServerResponse): Promise<void> {
    const path = incoming.url.pathname.replace(/^\/api/, '');
    const refuse = (code: number, message: string) => sendJson(response, code, { error: { code, message } });
    if (path === '/v1/auth/keys') {
      const { code, code_verifier: verifier, code_challenge_method: method } = JSON.parse(incoming.bytes.toString());
      const fits = this.challenges.get(code) === createHash('sha256').update(verifier).digest('base64url');
      if (method !== 'S256' || !fits) return refuse(403, 'Invalid code or code_verifier');
      this.challenges.delete(code);
      return sendJson(response, 200, { key: this.key });
    }
    if (path === '/v1/key') {
      if (incoming.headers.authorization !== `Bearer ${this.key}`) return refuse(401, 'No such user');
      return sendJson(response, 200, { data: { is_free_tier: !this.hasCredit } });
    }
    if (path !== '/v1/models') return super.answer({ ...incoming, url: new URL(path, this.origin) }, response);
    const pricing = (id: string) =>
      id.endsWith('free') ? { prompt: '0', completion: '0' } : { prompt: '0.000001', completion: '0.000005' };
    const data = this.models.map((id) => ({
      id,
      context_length: id === 'acme/other' ? 16_000 : 1e6,
      pricing: pricing(id),
    }));
    sendJson(response, 200, { data });
  }
}

/** Chat takes a bearer token, and the list of models only Anthropic's own headers. */
export class FakeAnthropic extends FakeServer {
  override key = 'sk-ant-right';
  override models = ['claude-haiku', 'claude-sonnet'];

  protected override formatFault({ json_schema: given }: ResponseFormat): string | undefined {
    return given?.strict ? claudeFault(given.schema) : 'response_format must be a strict json_schema.';
  }

  protected override async answer(incoming: Incoming, response: ServerResponse): Promise<void> {
    if (incoming.url.pathname !== '/v1/models') return super.answer(incoming, response);
    const { 'x-api-key': key, 'anthropic-version': version, authorization } = incoming.headers;
    if (key !== this.key || !version || authorization) return sendJson(response, 401, { error: { message: 'No.' } });
    sendJson(response, 200, { data: this.models.map((id) => ({ id, max_input_tokens: 200_000 })) });
  }
}

function claudeFault(schema: JsonSchema): string | undefined {
  const bound = ['maxItems', 'minimum', 'maximum', 'minLength', 'maxLength'].find((keyword) => keyword in schema);
  if (bound) return `output_config.format.schema: ${bound} is not supported.`;
  const isOpen = schema.type === 'object' && schema.additionalProperties !== false;
  if (isOpen) return 'output_config.format.schema: an object must be closed.';
  const parts = [...Object.values(schema.properties ?? {}), schema.items ?? []].flat() as JsonSchema[];
  return parts.map(claudeFault).find(Boolean);
}
