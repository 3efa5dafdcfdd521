import {
  alternating,
  type ChatEvent,
  type ChatModel,
  type ChatRequest,
  type JsonSchema,
  MOST_CHARACTERS_A_TOKEN,
  replyTokensOf,
  type Tool,
  withSchema,
} from '../chat';
import { isFailure, ModelError } from '../model-error';
import { patiently } from '../patience';
import type { Gemini } from './gemini';
import { cutOff } from './reply';

/** Far less than Gemini can read. It keeps a request within a free minute's tokens, and its reply within one answer. */
const CONTEXT_TOKENS = 128_000;
/** Thinking is spent from the reply's cap. A streamed reply is asked to think little. */
const THINKING_TOKENS = { streamed: 8192, whole: 32_768 };
const MOST_OUTPUT_TOKENS = 65_536;

export class GeminiChat implements ChatModel {
  readonly label: string;
  readonly paid = true;
  readonly small = false;
  readonly contextTokens = CONTEXT_TOKENS;

  constructor(
    private readonly gemini: () => Gemini,
    private readonly model: string,
  ) {
    this.label = model;
  }

  async *stream(request: ChatRequest, tools: readonly Tool[] = []): AsyncIterable<ChatEvent> {
    const functionDeclarations = tools.map(({ name, description, parameters }) => ({
      name,
      description,
      parametersJsonSchema: geminiSchema(parameters),
    }));
    const body = {
      ...conversation(request),
      tools: tools.length > 0 ? [{ functionDeclarations }] : undefined,
      generationConfig: this.capOf(request, THINKING_TOKENS.streamed),
    };
    const longest = replyTokensOf(request, this) * MOST_CHARACTERS_A_TOKEN;
    let text = '';
    let empty = true;
    for await (const event of this.gemini().stream(this.model, body, request)) {
      empty &&= event.type === 'text' && !event.text.trim();
      yield event;
      if (event.type === 'text') text += event.text;
      if (text.length > longest) throw cutOff(text);
    }
    if (empty) throw new ModelError('malformed', 'Gemini gave an empty reply. Try again.');
  }

  async completeJson(request: ChatRequest, schema: JsonSchema): Promise<string> {
    const ask = (system: string, responseJsonSchema?: JsonSchema): Promise<string> => {
      const cap = this.capOf(request, THINKING_TOKENS.whole);
      const generationConfig = { ...cap, responseMimeType: 'application/json', responseJsonSchema };
      const body = { ...conversation({ ...request, system }), generationConfig };
      return patiently(() => this.gemini().complete(this.model, body, request), request);
    };
    try {
      return await ask(request.system, geminiSchema(schema));
    } catch (error) {
      // Gemini says no more than "invalid argument" about a schema that it finds too complex.
      if (!isFailure(error, 'rejected') || !/invalid argument|schema/i.test(error.message)) throw error;
      return ask(withSchema(request.system, schema));
    }
  }

  private capOf(request: ChatRequest, thinkingTokens: number): { maxOutputTokens: number } {
    return { maxOutputTokens: Math.min(MOST_OUTPUT_TOKENS, replyTokensOf(request, this) + thinkingTokens) };
  }
}

function conversation({ system, turns }: ChatRequest): object {
  return {
    systemInstruction: system ? { role: 'user', parts: [{ text: system }] } : undefined,
    contents: alternating(turns).map(({ role, text }) => ({ role, parts: [{ text }] })),
  };
}

const PLAIN = ['$id', '$anchor', 'type', 'format', 'title', 'description', 'enum', 'required'];
const NESTED = ['items', 'prefixItems', 'anyOf', 'oneOf', 'additionalProperties'];
const NAMED = ['properties', '$defs'];

/**
 * The part of a JSON Schema that Gemini honours, without bounds: it unrolls them, and refuses a schema that grows too
 * large. What is left out is still checked when the reply comes.
 */
function geminiSchema(schema: JsonSchema): JsonSchema {
  if (schema.$ref) return { $ref: schema.$ref };
  const kept: Record<string, unknown> = {};
  for (const [keyword, value] of Object.entries(schema)) {
    if (keyword === 'const') kept.enum = [value];
    else if (PLAIN.includes(keyword)) kept[keyword] = value;
    else if (NESTED.includes(keyword)) kept[keyword] = nested(value);
    else if (NAMED.includes(keyword)) {
      kept[keyword] = Object.fromEntries(Object.entries(value as JsonSchema).map(([name, sub]) => [name, nested(sub)]));
    }
  }
  return kept;
}

function nested(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(nested);
  return typeof value === 'object' && value ? geminiSchema(value as JsonSchema) : value;
}
