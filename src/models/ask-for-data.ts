import * as z from 'zod/mini';
import { counted } from '../text/messages';
import { type ChatModel, type ChatRequest, estimateTokens, type JsonSchema } from './chat';
import { CutOff, isFailure, ModelError } from './model-error';
import { jsonIn, parseJson } from './network';
import { wholeItemsIn, withoutFaults } from './salvage';

const MOST_PROBLEMS_NAMED = 8;

/** What is missing from data that was kept. */
export interface Loss {
  readonly cutOff: boolean;
  /** How many items broke a rule of the schema. */
  readonly dropped: number;
}

export interface DataRequest extends ChatRequest {
  /** Without this, the user is told in a remark. */
  readonly onLoss?: (loss: Loss) => void;
}

type Reading<T> = { readonly data: T } | { readonly reply: string; readonly problems: string };

/** What a model must write for `schema` to accept it. */
export function jsonSchemaOf(schema: z.ZodMiniType): JsonSchema {
  const described = z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any', override: dropSafeBounds });
  delete described.$schema;
  return described;
}

/** zod gives every integer these bounds, which say nothing and overflow in the grammars of older local servers. */
function dropSafeBounds({ jsonSchema }: { jsonSchema: z.core.JSONSchema.BaseSchema }): void {
  if (jsonSchema.minimum === Number.MIN_SAFE_INTEGER) delete jsonSchema.minimum;
  if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum;
}

/**
 * Data that `schema` has checked. Of a list that is cut off or partly faulty, the sound items are kept. A reply with
 * nothing to keep is sent back once, with its faults, to be repaired.
 */
export async function askForData<T>(model: ChatModel, request: DataRequest, schema: z.ZodMiniType<T>): Promise<T> {
  const first = await attempt(model, request, schema);
  if ('data' in first) return first.data;

  const repair = repairRequest(request, first.reply, first.problems, model.contextTokens);
  const second = await attempt(model, { ...request, ...repair }, schema);
  if ('data' in second) return second.data;
  throw new ModelError(
    'malformed',
    `${model.label} twice gave a reply that was not in the form asked for. Try again, or choose another model in the settings.`,
  );
}

/** A whole reply in plain text, or as much as came before its cap. */
export async function askForText(model: ChatModel, request: ChatRequest): Promise<{ text: string; cutOff: boolean }> {
  let text = '';
  try {
    for await (const event of model.stream(request)) text = event.type === 'text' ? text + event.text : '';
    return { text: text.trim(), cutOff: false };
  } catch (error) {
    if (!isFailure(error, 'cut-off')) throw error;
    return { text: text.trim(), cutOff: true };
  }
}

async function attempt<T>(model: ChatModel, request: DataRequest, schema: z.ZodMiniType<T>): Promise<Reading<T>> {
  const { onRemark, onLoss = (loss) => onRemark?.(inWords(loss, model)) } = request;
  const reply = await model.completeJson(request, jsonSchemaOf(schema)).catch((error: unknown) => {
    if (error instanceof CutOff) return error;
    throw error;
  });
  const cutOff = reply instanceof CutOff && parseJson(reply.text) === undefined;
  const text = reply instanceof CutOff ? reply.text : reply;
  const kept = withoutFaults(cutOff ? wholeItemsIn(text) : jsonIn(text), schema);
  if (kept) {
    if (cutOff || kept.dropped > 0) onLoss({ cutOff, dropped: kept.dropped });
    return kept;
  }
  // A repair would be cut off in the same place.
  if (reply instanceof CutOff) throw reply;
  return { reply, problems: problemsOf(jsonIn(reply), schema) };
}

function inWords({ cutOff, dropped }: Loss, { label }: ChatModel): string {
  return cutOff
    ? `The reply from ${label} was cut off, so only its first part was used.`
    : `${counted(dropped, 'item')} in the reply from ${label} could not be used.`;
}

function problemsOf(value: unknown, schema: z.ZodMiniType): string {
  if (value === undefined) return 'It is not valid JSON.';
  return (schema.safeParse(value).error?.issues ?? []).slice(0, MOST_PROBLEMS_NAMED).map(describe).join('\n');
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
