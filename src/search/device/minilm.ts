import { Tokenizer } from '@huggingface/tokenizers';
import { decompress, initSync } from 'brotli-dec-wasm/web';
import packedRuntime from 'brotli:onnxruntime-web/ort-wasm-simd-threaded.wasm';
import packedDecoder from 'gzip:brotli-dec-wasm/web/bg.wasm';
import { env, InferenceSession, Tensor } from 'onnxruntime-web/wasm';
import { lengthOf } from '../vectors/vector-table';

/** The length that the model was trained on. */
const MOST_TOKENS = 256;

export type Embed = (text: string) => Promise<Float32Array>;

/**
 * Texts are run one at a time. On one thread a batch is no faster, its padding is wasted, and the model rounds a
 * batch as a whole, so that a text's vector would depend on its neighbours.
 */
export async function loadMiniLm(weights: Uint8Array, vocabulary: Uint8Array): Promise<Embed> {
  env.wasm.wasmBinary = await unpackRuntime();
  env.wasm.numThreads = 1;
  env.logLevel = 'error';
  const session = await InferenceSession.create(weights);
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

/** Only Brotli makes the runtime small enough to ship, and browsers decode only gzip, so its decoder comes along. */
async function unpackRuntime(): Promise<Uint8Array> {
  const decoder = new Blob([packedDecoder]).stream().pipeThrough(new DecompressionStream('gzip'));
  initSync({ module: await new Response(decoder).arrayBuffer() });
  return decompress(packedRuntime);
}

function meanDirection(states: Float32Array, tokens: number): Float32Array {
  const sum = new Float32Array(states.length / tokens);
  for (let start = 0; start < states.length; start += sum.length) {
    for (let index = 0; index < sum.length; index++) sum[index] = (sum[index] ?? 0) + (states[start + index] ?? 0);
  }
  const length = lengthOf(sum);
  return sum.map((value) => value / length);
}
