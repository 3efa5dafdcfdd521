import { Tokenizer } from '@huggingface/tokenizers';
import { Tensor } from 'onnxruntime-web/wasm';
import { lengthOf } from '../vectors/vector-table';
import { openSession } from './runtime';

/** The length that the model was trained on. */
const MOST_TOKENS = 256;

export type Embed = (text: string) => Promise<Float32Array>;

/**
 * Texts are run one at a time. On one thread a batch is no faster, its padding is wasted, and the model rounds a
 * batch as a whole, so that a text's vector would depend on its neighbours.
 */
export async function loadMiniLm(weights: Uint8Array, vocabulary: Uint8Array): Promise<Embed> {
  const session = await openSession(weights);
  const tokenizer = new Tokenizer(JSON.parse(new TextDecoder().decode(vocabulary)) as object, {});

  return async (text) => {
    const { ids } = tokenizer.encode(text);
    ids.splice(MOST_TOKENS - 1, ids.length - MOST_TOKENS);
    const row = (values: BigInt64Array): Tensor => new Tensor('int64', values, [1, ids.length]);
    const { last_hidden_state: states } = await session.run({
      input_ids: row(BigInt64Array.from(ids, BigInt)),
      attention_mask: row(new BigInt64Array(ids.length).fill(1n)),
      token_type_ids: row(new BigInt64Array(ids.length)),
    });
    return meanDirection(states?.data as Float32Array, ids.length);
  };
}

function meanDirection(states: Float32Array, tokens: number): Float32Array {
  const sum = new Float32Array(states.length / tokens);
  for (let start = 0; start < states.length; start += sum.length) {
    for (let index = 0; index < sum.length; index++) sum[index] = (sum[index] ?? 0) + (states[start + index] ?? 0);
  }
  const length = lengthOf(sum);
  return sum.map((value) => value / length);
}
