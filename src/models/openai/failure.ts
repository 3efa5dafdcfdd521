import { type Endpoint, quoted } from '../endpoint';
import { type FailureKind, ModelError } from '../model-error';
import { parseJson } from '../network';
import { minuteQuotaSpent } from '../patience';

export interface Refusal {
  /** Absent for a failure that came inside a stream. */
  readonly status?: number;
  /** Parsed where it was JSON. */
  readonly body: unknown;
  readonly retryAfter?: string | null;
}

/** A refusal that another request may avoid. The server's complaint may name the field that it dislikes. */
export class ServerError extends ModelError {
  constructor(
    kind: FailureKind,
    message: string,
    readonly complaint: string,
  ) {
    super(kind, message);
  }
}

const TOO_LONG =
  /context[ _](length|size|window)|maximum context|too many tokens|too large to process|prompt is too long/i;
/** OpenAI and Groq say this of one request that is larger than a whole minute's allowance. */
const OVER_ALLOWANCE = /request too large/i;
const NO_CREDIT = /insufficient_quota|credit balance is too low/;
const BAD_KEY =
  /(invalid|incorrect|missing|wrong|bad)[ _](x-)?(api[ _-]?)?(key|token)|(key|token) (is |was )?(invalid|not valid|expired)|authenticat/i;
const NO_SUCH_MODEL = /not[ _]found|does not exist|no models loaded|not a valid model/i;
const STATUS_OF_TYPE: Readonly<Record<string, number>> = {
  rate_limit_exceeded: 429,
  rate_limit_error: 429,
  overloaded_error: 529,
  server_error: 502,
};

export function serverFailure(refusal: Refusal, model: string, service: string, endpoint: Endpoint): ModelError {
  const { body, status = statusIn(body) } = refusal;
  const whole = JSON.stringify(body ?? '').replaceAll(endpoint.key || '\0', '');
  const words = wordsOf(body);
  const said = quoted(words, endpoint);
  if (status === 401 || (status === 403 && BAD_KEY.test(words))) {
    // Nothing is quoted, because some services repeat a part of the key.
    const cause = endpoint.key ? 'The key was not accepted by' : 'A key is needed for';
    return new ModelError('key', `${cause} ${service}. Check the key in the settings.`);
  }
  if (status === 403) return forbidden(whole, service, said);
  if (status === 402 || NO_CREDIT.test(whole)) {
    const cause = `Your account with ${service} has too little credit for this request.`;
    return new ServerError('no-quota', `${cause} Add some, or choose a cheaper model.${said}`, whole);
  }
  if (status === 429 && !OVER_ALLOWANCE.test(words))
    return rateFailure(whole, model || service, refusal.retryAfter, said);
  if (status === 413 || status === 429 || TOO_LONG.test(whole)) {
    const advice = `Lower the context size in the settings${status === 400 ? ', or raise it on the server' : ''}.`;
    // Some servers count the reply's cap as if it were all used.
    const complaint = /max_\w*tokens|requested/i.test(whole) ? 'max_tokens' : '';
    return new ServerError('too-long', `The request is too long for ${model}. ${advice}${said}`, complaint);
  }
  if (model && /model/i.test(whole) && NO_SUCH_MODEL.test(words || whole)) {
    const advice = 'Download or load it there, or choose another model in the settings.';
    return new ModelError('model-gone', `${model} was not found on ${service}. ${advice}${said}`);
  }
  if (status === 405 || (status === 404 && !givesReason(body))) return wrongAddress(endpoint);
  if (status === 404) {
    const advice = 'Follow its advice, or choose another model in the settings.';
    return new ServerError('rejected', `${model || 'That'} is not available on ${service}. ${advice}${said}`, whole);
  }
  const kind = status > 500 || status === 408 ? 'overloaded' : 'rejected';
  const advice = kind === 'overloaded' ? 'Try again shortly.' : 'Try again, or choose another model in the settings.';
  return new ServerError(kind, `The request to ${service} failed (${status}). ${advice}${said}`, whole);
}

export function wrongAddress({ address }: Endpoint): ModelError {
  const advice = 'Check the address in the settings. It usually ends in /v1.';
  return new ModelError('setup', `Something answers at ${address}, but not as expected. ${advice}`);
}

/** OpenRouter holds the balance against the reply's cap, and says what cap it would allow. Zero if it does not. */
export function affordableTokens({ complaint }: ServerError): number {
  return Number(/can only afford (\d+)/.exec(complaint)?.[1] ?? 0);
}

/** The key is known, and is not the trouble. */
function forbidden(complaint: string, service: string, said: string): ModelError {
  if (/moderation|flagged|guardrail/i.test(complaint)) {
    return new ModelError('blocked', `The text was blocked by ${service}. Reword it, or choose another model.${said}`);
  }
  const advice = 'Check what your account and key are allowed there, or choose another model.';
  return new ModelError('rejected', `The request was forbidden by ${service}. ${advice}${said}`);
}

function rateFailure(
  complaint: string,
  model: string,
  retryAfter: string | null | undefined,
  said: string,
): ModelError {
  if (/per[ -]day/i.test(complaint)) {
    return new ModelError(
      'day-quota',
      `Today’s quota for ${model} is spent. Try tomorrow, or choose another model.${said}`,
    );
  }
  const ms = retryAfter && Number(retryAfter) >= 0 ? Number(retryAfter) * 1000 : undefined;
  return new ModelError('minute-quota', minuteQuotaSpent(model, ms).message + said, ms);
}

/** A stream has begun with 200, so its failure carries the real status, as a number or a name. */
function statusIn(error: unknown): number {
  const { code, type } = fieldsIn(error);
  const status = Number(code);
  if (status >= 400 && status < 600) return status;
  return Object.entries(STATUS_OF_TYPE).find(([name]) => name === code || name === type)?.[1] ?? 500;
}

/** Whether a 404 is about the request. One about the path says no more than that, or names the path. */
function givesReason(body: unknown): boolean {
  const words = wordsOf(body);
  const aboutPath =
    /^(\d+ )?(file |page |route |resource )?not found\.?$|invalid url|unknown (request )?url|\b(GET|POST)\b/i;
  return typeof body === 'object' && words !== '' && !aboutPath.test(words);
}

/** Servers put their message under `error`, `error.message`, `detail` or `err_msg`, or send it bare. */
function wordsOf(body: unknown): string {
  if (typeof body === 'string') return body.trimStart().startsWith('<') ? '' : body;
  if (typeof body !== 'object' || body === null) return '';
  const { error, message, detail, err_msg, metadata } = fieldsIn(Array.isArray(body) ? body[0] : body);
  // OpenRouter's own message says only that a provider failed, and the provider's is beside it.
  const { raw } = fieldsIn(metadata);
  return (typeof raw === 'string' && wordsOf(parseJson(raw) ?? raw)) || wordsOf(error ?? message ?? detail ?? err_msg);
}

function fieldsIn(value: unknown): Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null ? { ...value } : {};
}
