import * as z from 'zod/mini';
import { estimateTokens } from '../chat';
import { type Embedder, embeddingText, unitVectors } from '../embedder';
import type { Endpoint } from '../endpoint';
import { patiently } from '../patience';
import { embedContents } from './sdk';

const DIMENSIONS = 768;
/** Each text counts against a free quota of 100 a minute, and no request may hold more than that. */
const BATCH_SIZE = 50;
/** A request with more tokens than a free minute allows would be refused however long we waited. */
const BATCH_TOKENS = 20_000;

const replySchema = z.object({ embeddings: z.array(z.object({ values: z.array(z.number()) })) });

export function geminiEmbedder(endpoint: () => Endpoint, model: string): Embedder {
  return {
    id: `gemini:${model}:${DIMENSIONS}`,
    batchSize: BATCH_SIZE,
    async embed(inputs, signal) {
      const rows: number[][] = [];
      for (const batch of batchesOf(inputs.map((input) => embeddingText(input)))) {
        const requests = batch.map((text) => itemFor(model, text));
        const call = { endpoint: endpoint(), model, body: { requests }, signal };
        const reply = replySchema.safeParse(await patiently(() => embedContents(call), { signal })).data;
        rows.push(...(reply?.embeddings.map(({ values }) => values) ?? []));
      }
      return unitVectors(rows, inputs.length, model);
    },
  };
}

function batchesOf(texts: readonly string[]): string[][] {
  const batches: string[][] = [];
  for (const text of texts) {
    const last = batches.at(-1);
    if (last && last.length < BATCH_SIZE && estimateTokens(last.join('') + text) <= BATCH_TOKENS) last.push(text);
    else batches.push([text]);
  }
  return batches;
}

/** The first embedding model takes its task as a field. Later ones ignore that field, and read it in the text. */
function itemFor(model: string, text: string): object {
  const takesField = model.endsWith('-001');
  return {
    content: { parts: [{ text: takesField ? text : `task: sentence similarity | query: ${text}` }] },
    taskType: takesField ? 'SEMANTIC_SIMILARITY' : undefined,
    outputDimensionality: DIMENSIONS,
  };
}
