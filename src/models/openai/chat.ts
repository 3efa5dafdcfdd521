import {
  alternating,
  type ChatEvent,
  type ChatModel,
  type ChatRequest,
  estimateTokens,
  type JsonSchema,
  MOST_CHARACTERS_A_TOKEN,
  replyTokensOf,
  type Tool,
  withSchema,
} from '../chat';
import { CutOff, ModelError } from '../model-error';
import { jsonIn, parseJson } from '../network';
import { patiently } from '../patience';
import {
  bestWay,
  type Extra,
  NO_THINKING,
  NO_THINKING_FOR_JSON,
  STEADY,
  USAGE,
  type Ways,
  waysToCap,
  waysToOffer,
  waysToShape,
} from './extras';
import { affordableTokens, ServerError } from './failure';
import { Reply, ThinkFilter } from './reply';
import type { Server } from './server';

export interface OpenAiChatOptions {
  readonly server: () => Server;
  readonly model: string;
  readonly contextTokens: number;
  readonly paid: boolean;
  readonly small: boolean;
  /** Under Ollama and llama.cpp, models think by default, which is slow and fills a small context. */
  readonly withoutThinking: boolean;
}

const THINKING_TOKENS = 8192;
/** A cap is not lowered below this to fit a context, whose use is only estimated, or a balance. */
const LEAST_USEFUL_TOKENS = 512;
/** These always think, and some servers pass that on as if it were the reply. */
const ALWAYS_THINKS = /\br1\b|qwq|thinking|reason/i;

export class OpenAiChat implements ChatModel {
  readonly label: string;
  readonly paid: boolean;
  readonly small: boolean;
  readonly contextTokens: number;
  private readonly refusals = new Map<string, string>();
  /** A small model gets room to think only once it has been seen to, since it would fill that room with rambling. */
  private mayThink: boolean;
  private thinksUnseen = false;

  constructor(private readonly options: OpenAiChatOptions) {
    this.label = options.model || 'No model chosen';
    this.paid = options.paid;
    this.small = options.small;
    this.contextTokens = options.contextTokens;
    this.mayThink = !options.small || ALWAYS_THINKS.test(options.model);
  }

  async *stream(request: ChatRequest, tools: readonly Tool[] = []): AsyncIterable<ChatEvent> {
    const hadRoom = this.mayThink;
    try {
      yield* this.streamOnce(request, waysToOffer(tools));
    } catch (error) {
      if (!(error instanceof CutOff) || hadRoom === this.mayThink) throw error;
      if (error.text) yield { type: 'restart' };
      yield* this.stream(request, tools);
    }
  }

  async completeJson(request: ChatRequest, schema: JsonSchema): Promise<string> {
    const hadRoom = this.mayThink;
    // Local servers hold the model to the schema without showing it, and some ignore it.
    const told = { ...request, system: withSchema(request.system, schema) };
    try {
      return await patiently(() => this.completeOnce(told, waysToShape(schema, this.paid)), request);
    } catch (error) {
      if (!(error instanceof CutOff) || hadRoom === this.mayThink) throw error;
      return this.completeJson(request, schema);
    }
  }

  private async *streamOnce(request: ChatRequest, toolWays: Ways): AsyncIterable<ChatEvent> {
    const offeredTools = bestWay(toolWays, this.refusals) !== undefined;
    const filter = new ThinkFilter(this.thinksUnseen);
    const pieces = this.ask(request, toolWays, NO_THINKING);
    let reply = new Reply(this.label);
    let empty = true;
    for await (const piece of pieces) {
      reply = piece.reply;
      const pushed = filter.push(piece.content);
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
    if (offeredTools && !bestWay(toolWays, this.refusals)) {
      request.onRemark?.(`${this.label} cannot use tools, so it offers no drafts. Finish still makes your Zettels.`);
    }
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

  private async completeOnce(request: ChatRequest, formats: Ways): Promise<string> {
    let reply = new Reply(this.label);
    for await (const piece of this.ask(request, formats, NO_THINKING_FOR_JSON)) reply = piece.reply;
    reply.checkEnding();
    // LM Studio can file the JSON of a reasoning model as reasoning.
    const json = reply.prose || reply.reasoning;
    // Ollama holds some models to a schema only while they may think, so the next request lets them.
    if (jsonIn(json) === undefined) this.refusals.set(NO_THINKING_FOR_JSON.name, '');
    return json;
  }

  /** Asks again without each thing that the server refuses. A refusal is remembered once doing without has helped. */
  private async *ask(request: ChatRequest, main: Ways, noThinking: Extra): AsyncIterable<Piece> {
    const refusals = new Map(this.refusals);
    const wanted = replyTokensOf(request, this);
    const least = Math.min(wanted, LEAST_USEFUL_TOKENS);
    const room = Math.max(least, this.contextTokens - promptTokensOf(request));
    let cap = Math.min(room, wanted + (this.mayThink ? THINKING_TOKENS : 0));
    const others = [[USAGE], this.small ? [STEADY] : [], this.options.withoutThinking ? [noThinking] : []];
    for (;;) {
      const extras = [main, waysToCap(cap), ...others].flatMap((ways) => bestWay(ways, refusals) ?? []);
      const reply = new Reply(this.label);
      try {
        for await (const content of this.send(request, extras, reply)) {
          if (content || reply.calls.size > 0) for (const refusal of refusals) this.refusals.set(...refusal);
          yield { content, reply };
          if (this.isPastCap(reply, wanted)) return reply.stop();
        }
        return;
      } catch (error) {
        if (!(error instanceof ServerError) || reply.content) throw error;
        const complaint = error.complaint.replaceAll(this.label, '');
        const affordable = affordableTokens(error);
        const culprit = extras.find(({ refusal }) => refusal.test(complaint));
        if (affordable >= least && affordable < cap) cap = affordable;
        else if (culprit && error.kind !== 'no-quota') refusals.set(culprit.name, complaint);
        else throw error;
      }
    }
  }

  /** The server's cap may have room for thinking that did not happen, and some servers ignore it. */
  private isPastCap(reply: Reply, wanted: number): boolean {
    const longest = wanted * MOST_CHARACTERS_A_TOKEN;
    const length = reply.content.length + reply.reasoning.length;
    if (length <= longest) return false;
    if (length > longest + THINKING_TOKENS * MOST_CHARACTERS_A_TOKEN) return true;
    const mayBeThought = !reply.hasThought && (this.thinksUnseen || ALWAYS_THINKS.test(this.label));
    return !mayBeThought && reply.prose.length > longest;
  }

  private async *send(request: ChatRequest, extras: readonly Extra[], reply: Reply): AsyncIterable<string> {
    const { model } = this.options;
    const server = this.options.server();
    if (!model)
      throw new ModelError('setup', `No chat model is chosen for ${server.service}. Choose one in the settings.`);
    const promptTokens = promptTokensOf(request);
    // Ollama would drop the oldest messages and say nothing.
    if (promptTokens > this.contextTokens) throw tooLong(promptTokens, this.contextTokens);

    const plain = { model, messages: messagesOf(request), stream: true };
    const body = extras.reduce<object>((all, { fields }) => ({ ...all, ...fields }), plain);
    try {
      yield* reply.read(server.read({ path: '/chat/completions', model, body, signal: request.signal }));
    } finally {
      this.mayThink ||= reply.hasThought;
      const inputTokens = reply.usage?.prompt_tokens ?? promptTokens;
      const outputTokens = reply.usage?.completion_tokens ?? estimateTokens(reply.reasoning + reply.content);
      const wasAnswered = reply.begun && (outputTokens > 0 || !reply.error);
      if (wasAnswered) request.onUsage?.({ requests: 1, inputTokens, outputTokens });
    }
    if (reply.error) throw server.failure({ body: reply.error }, model);
  }
}

/** Some more of a reply's content, and the reply so far. */
interface Piece {
  readonly content: string;
  readonly reply: Reply;
}

function promptTokensOf({ system, turns }: ChatRequest): number {
  return estimateTokens(system + turns.map(({ text }) => text).join(''));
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
