import { createParser } from 'eventsource-parser';
import * as z from 'zod/mini';
import { ModelError } from '../model-error';
import { parseJson } from '../network';

const text = z.nullish(z.string());
const count = z.nullish(z.number());

const toolCallSchema = z.object({
  index: count,
  id: text,
  function: z.nullish(z.object({ name: text, arguments: z.optional(z.unknown()) })),
});
const deltaSchema = z.nullish(
  z.object({
    content: text,
    refusal: text,
    reasoning: text,
    reasoning_content: text,
    tool_calls: z.nullish(z.array(toolCallSchema)),
  }),
);
const chunkSchema = z.object({
  choices: z.nullish(z.array(z.object({ delta: deltaSchema, message: deltaSchema, finish_reason: text }))),
  usage: z.nullish(z.object({ prompt_tokens: count, completion_tokens: count })),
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
      const advice = 'Try again, or raise the context size on the server and in the settings.';
      throw new ModelError('cut-off', `${model} ran out of room, so its reply was cut off. ${advice}`);
    }
    if (!this.begun) throw this.unreadable();
    if (!finishReason) throw new ModelError('cut-off', `The reply from ${model} was cut off. Try again.`);
  }

  private add(data: string): string {
    this.begun = true;
    if (data === '[DONE]') this.finishReason ||= 'stop';
    if (data === '[DONE]' || !data) return '';
    const chunk = chunkSchema.safeParse(parseJson(data)).data;
    if (!chunk) throw this.unreadable();
    this.error ??= chunk.error;
    this.usage = chunk.usage ?? this.usage;
    const choice = chunk.choices?.[0];
    const delta = choice?.delta ?? choice?.message;
    this.finishReason ||= delta?.refusal ? 'content_filter' : (choice?.finish_reason ?? '');
    this.reasoning += delta?.reasoning_content ?? delta?.reasoning ?? '';
    for (const call of delta?.tool_calls ?? []) this.addCall(call);
    this.content += delta?.content ?? '';
    return delta?.content ?? '';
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

const OPEN = '<think>';
const CLOSE = '</think>';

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

/** A whole JSON reply without the thinking before it. */
export function afterThinking(reply: string): string {
  const at = reply.indexOf(CLOSE);
  return at < 0 || /^\s*[{[`]/.test(reply) ? reply : reply.slice(at + CLOSE.length);
}
