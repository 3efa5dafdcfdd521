import * as z from 'zod/mini';
import { type ChatModel, type ChatRequest, estimateTokens, type JsonSchema } from './chat';
import { ModelError } from './model-error';
import { jsonIn } from './network';

const MOST_PROBLEMS_NAMED = 8;

type Reading<T> = { readonly data: T } | { readonly problems: string };

/** What a model must write for `schema` to accept it. */
export function jsonSchemaOf(schema: z.ZodMiniType): JsonSchema {
  const described = z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' });
  delete described.$schema;
  return described;
}

/** Data that `schema` has checked. A reply that fails is sent back once, with its faults, to be repaired. */
export async function askForData<T>(model: ChatModel, request: ChatRequest, schema: z.ZodMiniType<T>): Promise<T> {
  const jsonSchema = jsonSchemaOf(schema);
  const reply = await model.completeJson(request, jsonSchema);
  const first = read(reply, schema);
  if ('data' in first) return first.data;

  const repair = repairRequest(request, reply, first.problems, model.contextTokens);
  const second = read(await model.completeJson(repair, jsonSchema), schema);
  if ('data' in second) return second.data;
  throw new ModelError(
    'malformed',
    `${model.label} twice gave a reply that was not in the form asked for. Try again, or choose another model in the settings.`,
  );
}

function read<T>(reply: string, schema: z.ZodMiniType<T>): Reading<T> {
  const value = jsonIn(reply);
  if (value === undefined) return { problems: 'It is not valid JSON.' };
  const checked = schema.safeParse(value);
  if (checked.success) return { data: checked.data };
  return { problems: checked.error.issues.slice(0, MOST_PROBLEMS_NAMED).map(describe).join('\n') };
}

/** The small build of zod has no messages, so the rule that was broken is given as data. */
function describe({ path, ...rule }: z.core.$ZodIssue): string {
  return `At ${['reply', ...path.map(String)].join('.')}: ${JSON.stringify(rule)}`;
}

/** The faulty reply is shown to the model only where that leaves room for a new one. */
function repairRequest(request: ChatRequest, reply: string, problems: string, contextTokens: number): ChatRequest {
  const text = `That reply does not fit the schema.\n${problems}\nSend the whole reply again, corrected, as JSON alone.`;
  const needed = estimateTokens([request.system, ...request.turns.map((turn) => turn.text), reply, text, reply].join());
  const shown = reply.trim() && needed <= contextTokens ? reply : '(A reply, not repeated here.)';
  return { ...request, turns: [...request.turns, { role: 'model', text: shown }, { role: 'user', text }] };
}
