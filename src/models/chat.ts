export type JsonSchema = Readonly<Record<string, unknown>>;

export interface Turn {
  readonly role: 'user' | 'model';
  readonly text: string;
}

export interface Usage {
  readonly requests: number;
  readonly inputTokens: number;
  readonly outputTokens: number;
}

/** How a caller stops and follows the requests made on its behalf. */
export interface RequestWatch {
  readonly signal?: AbortSignal;
  /** Called once for each request that the service answered. */
  readonly onUsage?: (usage: Usage) => void;
  /** A line for the user, such as that another model stood in. */
  readonly onRemark?: (line: string) => void;
}

export interface ChatRequest extends RequestWatch {
  readonly system: string;
  /** Begins and ends with a user turn. */
  readonly turns: readonly Turn[];
  /** Where the reply itself is cut off. A provider adds room for a model that thinks, and has a default. */
  readonly replyTokens?: number;
}

export interface Tool {
  readonly name: string;
  readonly description: string;
  readonly parameters: JsonSchema;
}

export type ChatEvent =
  | { readonly type: 'text'; readonly text: string }
  /** The text so far has turned out to be the model's thinking, and is no part of the reply. */
  | { readonly type: 'restart' }
  | { readonly type: 'tool'; readonly name: string; readonly input: unknown };

/** Failures are `ModelError`s, and a reply that stops early is a `CutOff`. A stopped request throws its signal's reason. */
export interface ChatModel {
  readonly label: string;
  /** Whether requests may cost money or quota. */
  readonly paid: boolean;
  /** Whether it is likely to be too weak for a long prompt or a list of rules, as most local models are. */
  readonly small: boolean;
  /** What one request and its reply may hold together. */
  readonly contextTokens: number;
  /** A model that cannot use tools is asked again without them. A cut-off reply throws after its text. */
  stream(request: ChatRequest, tools?: readonly Tool[]): AsyncIterable<ChatEvent>;
  /** The reply's text, asked for as JSON of this schema and not yet checked. */
  completeJson(request: ChatRequest, schema: JsonSchema): Promise<string>;
}

const DEFAULT_REPLY_TOKENS = { small: 1024, large: 8192 };
/** More than any language averages, so a reply that is longer than this allows has surely passed its cap. */
export const MOST_CHARACTERS_A_TOKEN = 6;

export function replyTokensOf({ replyTokens }: ChatRequest, { small }: Pick<ChatModel, 'small'>): number {
  return Math.max(1, Math.ceil(replyTokens ?? DEFAULT_REPLY_TOKENS[small ? 'small' : 'large']));
}

/** Services refuse an empty turn, and many local models refuse two turns in a row from one side. */
export function alternating(turns: readonly Turn[]): Turn[] {
  const joined: Turn[] = [];
  for (const turn of turns) {
    const last = joined.at(-1);
    const text = turn.text.trim() ? turn.text : '…';
    if (last?.role === turn.role) joined[joined.length - 1] = { ...last, text: `${last.text}\n\n${text}` };
    else joined.push({ ...turn, text });
  }
  return joined;
}

/** For a model that is not otherwise shown the schema. */
export function withSchema(system: string, schema: JsonSchema): string {
  return `${system}\n\nReply with JSON alone, fitting this schema:\n${JSON.stringify(schema)}`.trimStart();
}

const LAST_ASCII = 0x7f;
/** Latin with accents, Greek, Cyrillic, Hebrew and Arabic all come before this. */
const LAST_ALPHABETIC = 0x7ff;
const TOKENS_PER_CHARACTER = { ascii: 0.3, alphabetic: 0.6, other: 1.2 };

/** About how many tokens a model sees in `text`. It errs high, because servers cut long prompts without a word. */
export function estimateTokens(text: string): number {
  let tokens = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code <= LAST_ASCII) tokens += TOKENS_PER_CHARACTER.ascii;
    else tokens += code <= LAST_ALPHABETIC ? TOKENS_PER_CHARACTER.alphabetic : TOKENS_PER_CHARACTER.other;
  }
  return Math.ceil(tokens);
}

/** The models that a service offers, by what they are for. */
export interface ModelList {
  readonly chat: readonly string[];
  readonly embedding: readonly string[];
}
