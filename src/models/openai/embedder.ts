import * as z from 'zod/mini';
import { estimateTokens } from '../chat';
import { type Embedder, embeddingText, unitVectors } from '../embedder';
import { isFailure, ModelError } from '../model-error';
import { patiently } from '../patience';
import type { Server } from './server';

const BATCH_SIZE = 32;
/** Any model takes this many, so a refusal of fewer has another cause. */
const FEWEST_TOKENS = 64;

const replySchema = z.object({
  data: z.array(z.object({ index: z._default(z.number(), 0), embedding: z.array(z.number()) })),
});

/** The address is part of the id, because two servers may mean different models by one name. */
export function openAiEmbedder(server: () => Server, address: string, model: string): Embedder {
  return {
    id: `openai:${address.trim().replace(/\/+$/, '')}:${model}`,
    batchSize: BATCH_SIZE,
    async embed(inputs, signal) {
      if (!model) throw new ModelError('setup', 'No embedding model is chosen. Choose one in the settings.');
      if (inputs.length === 0) return [];
      const texts = inputs.map((input) => embeddingText(input));
      const rows = await fitting(texts, (input) => rowsFrom(server(), model, input, signal));
      return unitVectors(rows, inputs.length, model);
    },
  };
}

async function rowsFrom(server: Server, model: string, input: string[], signal?: AbortSignal): Promise<number[][]> {
  const request = { path: '/embeddings', model, body: { model, input }, signal };
  const reply = replySchema.safeParse(await patiently(() => server.json(request), { signal })).data;
  return reply?.data.sort((a, b) => a.index - b.index).map(({ embedding }) => embedding) ?? [];
}

/**
 * A small local model may take only 256 tokens, and its server refuses a batch without saying which text is too long.
 * Halving the batch finds that text, so that no other is shortened.
 */
async function fitting(texts: string[], ask: (texts: string[]) => Promise<number[][]>): Promise<number[][]> {
  try {
    return await ask(texts);
  } catch (error) {
    const text = texts.join('');
    const tokens = estimateTokens(text);
    if (!isFailure(error, 'too-long') || tokens <= FEWEST_TOKENS) throw error;
    if (texts.length === 1) return fitting([embeddingText({ text }, tokens - 1)], ask);
    const half = Math.ceil(texts.length / 2);
    return [...(await fitting(texts.slice(0, half), ask)), ...(await fitting(texts.slice(half), ask))];
  }
}
