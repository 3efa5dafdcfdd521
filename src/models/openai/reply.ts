import { createParser } from 'eventsource-parser';
import * as z from 'zod/mini';
import { CutOff, ModelError } from '../model-error';
import { parseJson } from '../network';

const OPEN = '<think>';
const CLOSE = '</think>';

const text = z.nullish(z.string());
const count = z.nullish(z.number());

const toolCallSchema = z.object({
  index: count,
  id: text,
  function: z.nullish(z.object({ name: text, arguments: z.optional(z.unknown()) })),
});
/** Mistral's thinking models give a list of parts, where a thought is itself such a list. */
const partsSchema = z.array(
  z.object({ text, thinking: z.optional(z.union([z.string(), z.array(z.object({ text }))])) }),
);
const deltaSchema = z.nullish(
  z.object({
    content: z.union([text, partsSchema]),
    refusal: text,
    reasoning: text,
    reasoning_content: text,
    tool_calls: z.nullish(z.array(toolCallSchema)),
  }),
);
const chunkSchema = z.object({
  choices: z.nullish(
    z.array(
      z.object({ delta: deltaSchema, message: deltaSchema, finish_reason: text, error: z.optional(z.unknown()) }),
    ),
  ),
  usage: z.nullish(
    z.object({
      prompt_tokens: count,
      completion_tokens: count,
      completion_tokens_details: z.nullish(z.object({ reasoning_tokens: count })),
    }),
  ),
  error: z.optional(z.unknown()),
});

type Chunk = z.infer<typeof chunkSchema>;

/** A chat completion, put together from its events. */
export class Reply {
  content = '';
  reasoning = '';
  usage: Chunk['usage'];
  /** A failure that the server reported after it had begun to answer. */
  error: unknown;
  begun = false;
  readonly calls = new Map<number | string, { name: string; input: string }>();
  private finishReason = '';
  private lastCall: number | string = 0;

  constructor(private readonly model: string) {}

  /** The content without the thinking before it. */
  get prose(): string {
    const content = this.content.trim();
    const at = content.indexOf(CLOSE);
    if (at < 0) return content.startsWith(OPEN) ? '' : content;
    return /^[{[`]/.test(content) ? content : content.slice(at + CLOSE.length).trim();
  }

  get hasThought(): boolean {
    const hidden = this.usage?.completion_tokens_details?.reasoning_tokens;
    return Boolean(this.reasoning.trim() || hidden) || this.prose !== this.content.trim();
  }

  /** Notes that the rest will not be read. */
  stop(): void {
    this.finishReason ||= 'length';
  }

  /** Reads the body to its end, giving the content as it comes. */
  async *read(body: AsyncIterable<string>): AsyncIterable<string> {
    const events: string[] = [];
    const parser = createParser({ onEvent: ({ data }) => events.push(data) });
    let unstreamed = '';
    for await (const piece of body) {
      parser.feed(piece);
      if (!this.begun) unstreamed += piece;
      for (const data of events.splice(0)) yield this.add(data);
    }
    parser.feed('\n\n');
    // Some servers ignore the request to stream, and some leave their last event open.
    const last = events[0] ?? (this.begun ? '' : unstreamed);
    if (last === '[DONE]' || parseJson(last)) yield this.add(last);
  }

  checkEnding(): void {
    const { model, finishReason } = this;
    if (finishReason === 'content_filter') {
      throw new ModelError('blocked', `${model} declined to reply. Reword the text, or use another model.`);
    }
    if (finishReason === 'length') {
      const advice = 'Try again, or choose another model or a larger context size in the settings.';
      throw new CutOff(`${model} ran out of room, so its reply was cut off. ${advice}`, this.prose);
    }
    if (!this.begun) throw this.unreadable();
    if (!finishReason || finishReason === 'error')
      throw new CutOff(`The reply from ${model} was cut off. Try again.`, this.prose);
  }

  private add(data: string): string {
    this.begun = true;
    if (data === '[DONE]') this.finishReason ||= 'stop';
    if (data === '[DONE]' || !data) return '';
    const chunk = chunkSchema.safeParse(parseJson(data)).data;
    if (!chunk) throw this.unreadable();
    this.usage = chunk.usage ?? this.usage;
    const choice = chunk.choices?.[0];
    this.error ??= chunk.error ?? choice?.error;
    const delta = choice?.delta ?? choice?.message;
    this.finishReason ||= delta?.refusal ? 'content_filter' : (choice?.finish_reason ?? '');
    this.reasoning += delta?.reasoning_content ?? delta?.reasoning ?? '';
    for (const call of delta?.tool_calls ?? []) this.addCall(call);
    const parts = Array.isArray(delta?.content) ? delta.content : [{ text: delta?.content }];
    for (const { thinking = '' } of parts) this.reasoning += typeof thinking === 'string' ? thinking : joined(thinking);
    const content = joined(parts);
    this.content += content;
    return content;
  }

  /** A call comes whole or in fragments, and its arguments as text or already parsed. */
  private addCall({ index, id, function: fragment }: z.infer<typeof toolCallSchema>): void {
    this.lastCall = index ?? id ?? this.lastCall;
    const { name, input } = this.calls.get(this.lastCall) ?? { name: '', input: '' };
    const more = fragment?.arguments ?? '';
    this.calls.set(this.lastCall, {
      name: name || (fragment?.name ?? ''),
      input: input + (typeof more === 'string' ? more : JSON.stringify(more)),
    });
  }

  private unreadable(): ModelError {
    const advice = 'Try again, or check the server’s address in the settings.';
    return new ModelError('malformed', `The reply from ${this.model} could not be read. ${advice}`);
  }
}

function joined(parts: readonly { text?: string | null }[]): string {
  return parts.map((part) => part.text ?? '').join('');
}

/** Takes `<think>` blocks out of streamed text, wherever the chunks happen to be cut. */
export class ThinkFilter {
  private held = '';
  private thinking = false;
  private released = '';

  /** Some templates open the block themselves, unseen. With `awaitsClose`, all is held back until it has closed. */
  constructor(private awaitsClose = false) {}

  /** If what was given out as prose has turned out to be such a block, gives the prose that came after it. */
  takeBack(): string | undefined {
    const at = this.released.lastIndexOf(CLOSE);
    if (at < 0) return undefined;
    return (this.released = this.released.slice(at + CLOSE.length).trimStart());
  }

  /** The text that is now known to be prose. */
  push(chunk: string): string {
    let rest = this.held + chunk;
    if (this.awaitsClose) {
      this.held = rest;
      if (!rest.includes(CLOSE)) return '';
      this.awaitsClose = false;
      rest = OPEN + rest;
    }
    let prose = '';
    for (let at = rest.indexOf(this.tag); at >= 0; at = rest.indexOf(this.tag)) {
      if (!this.thinking) prose += rest.slice(0, at);
      rest = rest.slice(at + this.tag.length);
      this.thinking = !this.thinking;
    }
    const last = rest.lastIndexOf('<');
    const certain = last >= 0 && this.tag.startsWith(rest.slice(last)) ? last : rest.length;
    this.held = rest.slice(certain);
    return this.release(this.thinking ? prose : prose + rest.slice(0, certain));
  }

  /** What was held back for a tag that never came. */
  end(): string {
    return this.thinking ? '' : this.release(this.held);
  }

  private get tag(): string {
    return this.thinking ? CLOSE : OPEN;
  }

  private release(prose: string): string {
    const text = this.released ? prose : prose.trimStart();
    this.released += text;
    return text;
  }
}
