import type { JsonSchema } from '../../src/models/chat';
import type { Fault } from './fake-model';

export interface Part {
  text?: string;
  thought?: boolean;
  thoughtSignature?: string;
  functionCall?: object;
  functionResponse?: object;
  inlineData?: { mimeType: string; data: string };
}

export interface GeminiBody {
  contents?: { role: string; parts: Part[] }[];
  systemInstruction?: { parts: Part[] };
  generationConfig?: Record<string, unknown> & { thinkingConfig?: object; responseJsonSchema?: JsonSchema };
  tools?: { functionDeclarations: { name: string; parameters?: JsonSchema; parametersJsonSchema?: JsonSchema }[] }[];
  requests?: { model: string; content: { parts: Part[] }; taskType?: string; outputDimensionality?: number }[];
}

/** Google documents bounds on lists too, but refuses them beyond a budget that it does not publish. */
const SCHEMA_KEYWORDS = new Set(
  `$id $defs $ref $anchor type format title description enum items prefixItems minimum maximum anyOf
  oneOf properties additionalProperties required propertyOrdering`.split(/\s+/),
);
const SETTINGS = ['responseMimeType', 'responseJsonSchema', 'thinkingConfig', 'maxOutputTokens'];
const AUDIO = /^audio\/(wav|mp3|aiff|aac|ogg|flac)$/;

/** The rule that a request breaks. What Google merely ignores is refused too, since relying on it is a fault. */
export function brokenRule(model: string, body: GeminiBody, bytes: number): string | undefined {
  const { contents = [], generationConfig: config = {}, tools = [], requests } = body;
  const parts = [...contents, ...(requests ?? []).map((item) => item.content)].flatMap((content) => content.parts);
  const functions = tools.flatMap((tool) => tool.functionDeclarations);
  const schemas = [config.responseJsonSchema, ...functions.map((declared) => declared.parametersJsonSchema)];
  const thinking = JSON.stringify(config.thinkingConfig ?? {});
  const rules = {
    'The request is larger than 20 MB.': bytes > 20_000_000,
    'A text part is empty.': [...parts, ...(body.systemInstruction?.parts ?? [])].some((part) => part.text === ''),
    'At most 100 requests can be in one batch.': requests && requests.length > 100,
    'This model ignores taskType.': model !== 'gemini-embedding-001' && requests?.some((item) => item.taskType),
    'A role must be user or model.': contents.some(({ role }) => role !== 'user' && role !== 'model'),
    'The user must begin and end.': !requests && (contents[0]?.role !== 'user' || contents.at(-1)?.role !== 'user'),
    'A function call lacks its signature.': parts.some((part) => part.functionCall && !part.thoughtSignature),
    'The audio type is not supported.': parts.some((part) => part.inlineData && !AUDIO.test(part.inlineData.mimeType)),
    'A generation setting is not supported.': Object.keys(config).some((key) => !SETTINGS.includes(key)),
    'Thinking level is not supported.': /Budget|minimal/.test(thinking) || (/-2\./.test(model) && thinking !== '{}'),
    'A schema needs the JSON type.': config.responseJsonSchema && config.responseMimeType !== 'application/json',
    'Give parameters as JSON Schema.': functions.some((declared) => declared.parameters),
    'A schema has an unknown keyword.': schemas.some(hasUnknownKeyword),
  };
  return Object.entries(rules).find(([, broken]) => broken)?.[0];
}

function hasUnknownKeyword(schema: unknown): boolean {
  if (typeof schema !== 'object' || schema === null) return false;
  const { properties = {}, $defs = {}, items, anyOf, oneOf, prefixItems, $ref } = schema as Record<string, object>;
  const keys = Object.keys(schema);
  if (keys.some((key) => !SCHEMA_KEYWORDS.has(key) || ($ref && !key.startsWith('$')))) return true;
  return [Object.values(properties), Object.values($defs), items, anyOf, oneOf, prefixItems]
    .flat()
    .some(hasUnknownKeyword);
}

export function geminiError(code: number, status: string, message: string, details?: object[]) {
  return { status: code, body: { error: { code, message, status, details } } };
}

export function geminiFault(fault: Fault, model: string, retryAfterSeconds: number): { status: number; body: unknown } {
  const detail = (type: string, fields: object) => ({ '@type': `type.googleapis.com/google.rpc.${type}`, ...fields });
  const wait = retryAfterSeconds < 1 ? `${retryAfterSeconds * 1000}ms` : `${retryAfterSeconds}s`;
  const quota = (limit: number, ...periods: string[]) =>
    geminiError(429, 'RESOURCE_EXHAUSTED', `Spent, limit: ${limit}, model: ${model}\nPlease retry in ${wait}.`, [
      detail('Help', { links: [] }),
      detail('QuotaFailure', { violations: periods.map((per) => ({ quotaId: `RequestsPer${per}PerProject` })) }),
      detail('RetryInfo', { retryDelay: `${Math.floor(retryAfterSeconds)}s` }),
    ]);
  if (typeof fault === 'object') return fault;
  return {
    'wrong-key': geminiError(400, 'INVALID_ARGUMENT', 'Bad key.', [detail('ErrorInfo', { reason: 'API_KEY_INVALID' })]),
    'minute-quota': quota(15, 'Minute'),
    'day-quota': quota(20, 'Minute', 'Day'),
    'no-quota': quota(0, 'Day', 'Minute'),
    'model-gone': geminiError(404, 'NOT_FOUND', `models/${model} is no longer available.`),
    overloaded: geminiError(503, 'UNAVAILABLE', 'The model is overloaded.'),
  }[fault];
}
