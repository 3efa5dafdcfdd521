import {
  alternating,
  type ChatEvent,
  type ChatModel,
  type ChatRequest,
  estimateTokens,
  type JsonSchema,
  type Tool,
  withSchema,
} from '../chat';
import { ModelError } from '../model-error';
import { jsonIn, parseJson } from '../network';
import { patiently } from '../patience';
import { ServerError } from './failure';
import { afterThinking, Reply, ThinkFilter } from './reply';
import type { Server } from './server';

export interface OpenAiChatOptions {
  readonly server: () => Server;
  readonly model: string;
  readonly contextTokens: number;
  readonly paid: boolean;
  readonly small: boolean;
  /** Ollama's models think by default, which is slow and fills a small context. */
  readonly withoutThinking: boolean;
}

/** Something to ask for that not every server or model can do. */
interface Extra {
  readonly name: string;
  readonly fields: object;
  /** How a server's complaint names it. */
  readonly refusal: RegExp;
}

const MOST_CHARACTERS_A_TOKEN = 5;
const FORMAT = /response_format|json_schema|json_object|structured|grammar/i;
const USAGE: Extra = { name: 'usage', fields: { stream_options: { include_usage: true } }, refusal: /stream_options/ };
const NO_THINKING: Extra = { name: 'thinking', fields: { reasoning_effort: 'none' }, refusal: /reasoning|think/i };
const NO_THINKING_FOR_JSON: Extra = { ...NO_THINKING, name: 'thinking for JSON' };

export class OpenAiChat implements ChatModel {
  readonly label: string;
  readonly paid: boolean;
  readonly small: boolean;
  readonly contextTokens: number;
  private readonly refused = new Set<string>();
  private thinksUnseen = false;

  constructor(private readonly options: OpenAiChatOptions) {
    this.label = options.model || 'No model chosen';
    this.paid = options.paid;
    this.small = options.small;
    this.contextTokens = options.contextTokens;
  }

  async *stream(request: ChatRequest, tools: readonly Tool[] = []): AsyncIterable<ChatEvent> {
    const fields = { tools: tools.map((tool) => ({ type: 'function', function: tool })) };
    const extras = tools.length > 0 ? [{ name: 'tools', fields, refusal: /tool|function/i }] : [];
    const reply = new Reply(this.label);
    const filter = new ThinkFilter(this.thinksUnseen);
    let empty = true;
    for await (const content of this.ask(request, extras, NO_THINKING, reply)) {
      const pushed = filter.push(content);
      const afterLeak = filter.takeBack();
      if (afterLeak !== undefined) {
        this.thinksUnseen = empty = true;
        yield { type: 'restart' };
      }
      const text = afterLeak ?? pushed;
      empty &&= !text;
      if (text) yield { type: 'text', text };
    }
    const rest = filter.end();
    if (rest) yield { type: 'text', text: rest };
    reply.checkEnding();
    for (const call of reply.calls.values()) {
      const input = parseJson(call.input || '{}');
      empty &&= input === undefined;
      if (input !== undefined) yield { type: 'tool', name: call.name, input };
    }
    if (empty && !rest) {
      throw new ModelError('malformed', `${this.label} gave no usable reply. Try again, or choose another model.`);
    }
  }

  completeJson(request: ChatRequest, schema: JsonSchema): Promise<string> {
    const formats = [
      { type: 'json_schema', json_schema: { name: 'reply', schema } },
      // The way llama-cpp-python takes a schema.
      { type: 'json_object', schema },
    ].map((format) => ({ name: format.type, fields: { response_format: format }, refusal: FORMAT }));
    // Local servers hold the model to the schema without showing it, and some ignore it.
    const told = { ...request, system: withSchema(request.system, schema) };
    return patiently(async () => {
      const reply = new Reply(this.label);
      let content = '';
      for await (const piece of this.ask(told, formats, NO_THINKING_FOR_JSON, reply)) {
        content += piece;
        // A small model can repeat itself for ever, on a server that makes room by forgetting the prompt.
        if (content.length > this.contextTokens * MOST_CHARACTERS_A_TOKEN) throw runaway(this.label);
      }
      reply.checkEnding();
      // LM Studio can file the JSON of a reasoning model as reasoning.
      const json = afterThinking(content).trim() || reply.reasoning;
      // Ollama holds some models to a schema only while they may think, so the next request lets them.
      if (jsonIn(json) === undefined) this.refused.add(NO_THINKING_FOR_JSON.name);
      return json;
    }, request);
  }

  /** Asks with the first of `choices` that the server takes, and remembers what it refuses. */
  private async *ask(
    request: ChatRequest,
    choices: readonly Extra[],
    noThinking: Extra,
    reply: Reply,
  ): AsyncIterable<string> {
    const usable = ({ name }: Extra): boolean => !this.refused.has(name);
    const always = this.options.withoutThinking ? [USAGE, noThinking] : [USAGE];
    const extras = [...choices.filter(usable).slice(0, 1), ...always.filter(usable)];
    try {
      yield* this.send(request, extras, reply);
    } catch (error) {
      const complaint = error instanceof ServerError && !reply.begun ? error.complaint : '';
      const culprit = extras.find(({ refusal }) => refusal.test(complaint.replaceAll(this.label, '')));
      if (!culprit) throw error;
      this.refused.add(culprit.name);
      yield* this.ask(request, choices, noThinking, reply);
    }
  }

  private async *send(request: ChatRequest, extras: readonly Extra[], reply: Reply): AsyncIterable<string> {
    const { model } = this.options;
    const server = this.options.server();
    if (!model)
      throw new ModelError('setup', `No chat model is chosen for ${server.service}. Choose one in the settings.`);
    const messages = messagesOf(request);
    const promptTokens = estimateTokens(messages.map(({ content }) => content).join(''));
    // Ollama would drop the oldest messages and say nothing.
    if (promptTokens > this.contextTokens) throw tooLong(promptTokens, this.contextTokens);

    const body = extras.reduce<object>((all, { fields }) => ({ ...all, ...fields }), {
      model,
      messages,
      stream: true,
      max_tokens: request.replyTokens,
      temperature: this.small ? 0.1 : undefined,
    });
    try {
      yield* reply.read(server.read({ path: '/chat/completions', model, body, signal: request.signal }));
    } finally {
      const inputTokens = reply.usage?.prompt_tokens ?? promptTokens;
      const outputTokens = reply.usage?.completion_tokens ?? estimateTokens(reply.reasoning + reply.content);
      if (reply.begun) request.onUsage?.({ requests: 1, inputTokens, outputTokens });
    }
    if (reply.error) throw server.failure({ status: 500, body: reply.error }, model);
  }
}

function messagesOf({ system, turns }: ChatRequest): { role: string; content: string }[] {
  const said = alternating(turns).map(({ role, text }) => ({
    role: role === 'user' ? role : 'assistant',
    content: text,
  }));
  return system ? [{ role: 'system', content: system }, ...said] : said;
}

function tooLong(needed: number, allowed: number): ModelError {
  const cause = `This needs about ${needed} tokens, and the context size is ${allowed}.`;
  return new ModelError('too-long', `${cause} Raise it on the server and in the settings.`);
}

function runaway(model: string): ModelError {
  return new ModelError(
    'cut-off',
    `${model} wrote on without end, and was stopped. Try again, or choose another model.`,
  );
}
