import { estimateTokens } from './chat';
import { ModelError } from './model-error';

export interface EmbeddingInput {
  readonly title?: string;
  readonly text: string;
}

export interface Embedder {
  /** Names the vector space. Vectors of different ids are never compared. */
  readonly id: string;
  readonly batchSize: number;
  /** Unit vectors, in the order of the inputs. Waits out a minute's quota; other failures are `ModelError`s. */
  embed(inputs: readonly EmbeddingInput[], signal?: AbortSignal): Promise<Float32Array[]>;
}

/** The least that a hosted embedding service takes. */
const MOST_TOKENS = 2000;

/** One text to embed: never empty, and cut to fit, since a service may refuse a whole batch for one long text. */
export function embeddingText({ title, text }: EmbeddingInput, mostTokens = MOST_TOKENS): string {
  let whole = [title, text].filter(Boolean).join('\n').trim() || '…';
  while (estimateTokens(whole) > mostTokens) whole = whole.slice(0, Math.floor(whole.length * 0.8));
  return whole.replace(/\p{Surrogate}/gu, '');
}

/** Checks a service's vectors and scales each to length one. */
export function unitVectors(rows: readonly number[][], expected: number, model: string): Float32Array[] {
  const fits = rows.length === expected && rows.every((row) => row.length === rows[0]?.length && lengthOf(row) > 0);
  if (!fits) {
    throw new ModelError('malformed', `${model} gave no usable vectors. Choose an embedding model in the settings.`);
  }
  return rows.map((row) => {
    const length = lengthOf(row);
    return Float32Array.from(row, (value) => value / length);
  });
}

function lengthOf(row: readonly number[]): number {
  return Math.sqrt(row.reduce((sum, value) => sum + value * value, 0));
}
