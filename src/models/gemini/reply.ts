import * as z from 'zod/mini';
import type { ChatEvent, RequestWatch } from '../chat';
import { CutOff, ModelError } from '../model-error';
import { geminiFailure } from './failure';
import type { Call } from './sdk';

const text = z.optional(z.string());
const count = z.optional(z.number());

export const googleErrorSchema = z.object({ code: count, message: text, details: z.optional(z.unknown()) });

const partSchema = z.object({
  text,
  thought: z.optional(z.boolean()),
  functionCall: z.optional(z.object({ name: z.string(), args: z.optional(z.unknown()) })),
});

const chunkSchema = z.object({
  candidates: z.optional(
    z.array(
      z.object({ content: z.optional(z.object({ parts: z.optional(z.array(partSchema)) })), finishReason: text }),
    ),
  ),
  promptFeedback: z.optional(z.object({ blockReason: text })),
  usageMetadata: z.optional(
    z.object({ promptTokenCount: count, candidatesTokenCount: count, thoughtsTokenCount: count }),
  ),
  error: z.optional(googleErrorSchema),
});

type Chunk = z.infer<typeof chunkSchema>;

/** Google ends a tool call with STOP, but some compatible servers have a reason of their own for it. */
const COMPLETE = /^(STOP|FUNCTION_CALL)$/;
const CUT_OFF = /^(MAX_TOKENS|CONTINUATION)$/;
const BLOCKED = /SAFETY|RECITATION|LANGUAGE|BLOCKLIST|PROHIBITED|SPII|ARMOR|ESCALATION|PUP_/;

/** The text and tool calls in a reply's chunks, without its thoughts. Throws after them unless it ended well. */
export async function* eventsOf(
  chunks: AsyncIterable<unknown> | Iterable<unknown>,
  call: Call,
  onUsage: RequestWatch['onUsage'],
): AsyncIterable<ChatEvent> {
  let usage: Chunk['usageMetadata'];
  let finishReason: string | undefined;
  let said = '';
  try {
    for await (const raw of chunks) {
      const chunk = chunkSchema.safeParse(raw).data;
      if (!chunk) throw new ModelError('malformed', 'Gemini’s reply could not be read. Try again.');
      if (chunk.error) throw geminiFailure(chunk.error, call.model, call.endpoint);
      usage = chunk.usageMetadata ?? usage ?? {};
      if (chunk.promptFeedback?.blockReason) throw blocked(chunk.promptFeedback.blockReason);
      const candidate = chunk.candidates?.[0];
      finishReason = candidate?.finishReason ?? finishReason;
      for (const { text, thought, functionCall } of candidate?.content?.parts ?? []) {
        if (functionCall) yield { type: 'tool', name: functionCall.name, input: functionCall.args ?? {} };
        else if (text && !thought) {
          said += text;
          yield { type: 'text', text };
        }
      }
    }
  } finally {
    if (usage) {
      const { promptTokenCount = 0, candidatesTokenCount = 0, thoughtsTokenCount = 0 } = usage;
      onUsage?.({
        requests: 1,
        inputTokens: promptTokenCount,
        outputTokens: candidatesTokenCount + thoughtsTokenCount,
      });
    }
  }
  checkEnding(finishReason, said);
}

export async function textIn(events: AsyncIterable<ChatEvent>): Promise<string> {
  let whole = '';
  for await (const event of events) if (event.type === 'text') whole += event.text;
  return whole;
}

export function cutOff(said: string): CutOff {
  return new CutOff('Gemini’s reply was cut off. Try again.', said);
}

function checkEnding(reason: string | undefined, said: string): void {
  if (!reason || CUT_OFF.test(reason)) throw cutOff(said);
  if (BLOCKED.test(reason)) throw blocked(reason);
  if (!COMPLETE.test(reason)) {
    throw new ModelError('malformed', `Gemini could not finish its reply (${inWords(reason)}). Try again.`);
  }
}

function blocked(reason: string): ModelError {
  const advice = 'Reword the text and try again, or use another model.';
  return new ModelError('blocked', `Gemini blocked the reply (${inWords(reason)}). ${advice}`);
}

function inWords(reason: string): string {
  return reason.toLowerCase().replaceAll('_', ' ');
}
