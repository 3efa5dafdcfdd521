import type { JsonSchema, Tool } from '../chat';

/** Something to ask for that not every server or model can do. */
export interface Extra {
  readonly name: string;
  readonly fields: object;
  /** How a server's complaint names it. */
  readonly refusal: RegExp;
  /** It is worth trying only if the complaint about the way before it says this. */
  readonly hint?: RegExp;
}

/** The ways to ask for one thing, best first. If all are refused, the request does without. */
export type Ways = readonly Extra[];

/** The server's complaint, by the name of the extra that it refused. */
export type Refusals = ReadonlyMap<string, string>;

const EFFORT_NONE = { reasoning_effort: 'none' };
/** Behind a router, Claude names its own field for the schema, and Gemini says no more than "invalid argument". */
const FORMAT = /response_format|schema|json_object|structured|grammar|invalid argument/i;

export const USAGE: Extra = {
  name: 'usage',
  fields: { stream_options: { include_usage: true } },
  refusal: /stream_options/,
};
/** At a server's usual temperature, a small model wanders from its instructions. */
export const STEADY: Extra = { name: 'temperature', fields: { temperature: 0.1 }, refusal: /temperature/i };
export const NO_THINKING: Extra = { name: 'thinking', fields: EFFORT_NONE, refusal: /reasoning|think/i };
export const NO_THINKING_FOR_JSON: Extra = { ...NO_THINKING, name: 'thinking for JSON' };

export function waysToOffer(tools: readonly Tool[]): Ways {
  if (tools.length === 0) return [];
  const fields = { tools: tools.map((tool) => ({ type: 'function', function: tool })) };
  return [
    { name: 'tools', fields, refusal: /tool|function/i },
    // OpenAI's newer models take tools here only while they do not think.
    {
      name: 'tools without thinking',
      fields: { ...fields, ...EFFORT_NONE },
      refusal: /tool|function|reasoning/i,
      hint: /reasoning[_. ]effort/i,
    },
  ];
}

/** A local server gets the bounds too, which keep its model from running on. */
export function waysToShape(schema: JsonSchema, isHosted: boolean): Ways {
  const described = isHosted ? { strict: true, schema: strictSchema(schema) } : { schema };
  return [
    { type: 'json_schema', json_schema: { name: 'reply', ...described } },
    // The way llama-cpp-python takes a schema.
    { type: 'json_object', schema },
  ].map((format) => ({ name: format.type, fields: { response_format: format }, refusal: FORMAT }));
}

const BOUND = /^(min|max)(imum|Items|Length)$|^exclusiveM|^multipleOf$/;

/** Anthropic takes only a strict schema: closed objects, and no bounds. They are still checked when the reply comes. */
function strictSchema(schema: JsonSchema): JsonSchema {
  const strict = Object.fromEntries(Object.entries(schema).filter(([keyword]) => !BOUND.test(keyword)));
  if (schema.items) strict.items = strictSchema(schema.items as JsonSchema);
  if (!schema.properties) return strict;
  const fields = Object.entries(schema.properties as Record<string, JsonSchema>);
  const properties = Object.fromEntries(fields.map(([name, field]) => [name, strictSchema(field)]));
  return { ...strict, properties, required: Object.keys(properties), additionalProperties: false };
}

/** Local servers know only the older name, and OpenAI's thinking models only the newer, which their complaint gives. */
export function waysToCap(tokens: number): Ways {
  const refusal = /max_\w*tokens/;
  return [
    { name: 'cap', fields: { max_tokens: tokens }, refusal },
    { name: 'newer cap', fields: { max_completion_tokens: tokens }, refusal, hint: /max_completion_tokens/ },
  ];
}

export function bestWay(ways: Ways, refusals: Refusals): Extra | undefined {
  let complaint = '';
  for (const way of ways) {
    if (way.hint && !way.hint.test(complaint)) continue;
    if (!refusals.has(way.name)) return way;
    complaint = refusals.get(way.name) ?? '';
  }
  return undefined;
}
