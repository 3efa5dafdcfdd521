import { createHash } from 'node:crypto';
import { appendFileSync, existsSync, mkdirSync, readFileSync, truncateSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Tokenizer } from '@huggingface/tokenizers';
import { env, InferenceSession, Tensor } from 'onnxruntime-web';
import { addressOf, type ModelFile, VOCABULARY, MODEL_WEIGHTS } from '../../src/search/device/model-files';
import { centreOf } from '../../src/search/ranking/meaning';
import { modelFile } from '../host/server/model-cache';
import { CACHE } from '../places';
import type { Tokenise } from './peer-recipes';

/** The plugin's own model, but able to read the 512 tokens that the peers give it. */
export interface PeerModel {
  readonly tokenise: Tokenise;
  embed(tokens: readonly number[]): Promise<Float32Array>;
}

const [START_MARK, END_MARK] = [101, 102];
const DIMENSIONS = 384;
/** The cache is a run of records: the SHA-1 of the tokens, then their vector. */
const CACHE_FILE = join(CACHE, 'link-bench', `peer-vectors-${MODEL_WEIGHTS.sha256.slice(0, 8)}.bin`);
const KEY_BYTES = 20;
const RECORD_BYTES = KEY_BYTES + DIMENSIONS * Float32Array.BYTES_PER_ELEMENT;

export async function loadPeerModel(): Promise<PeerModel> {
  const read = (file: ModelFile): Promise<Buffer> => modelFile(addressOf(file, '').slice(1));
  env.wasm.numThreads = 1;
  const session = await InferenceSession.create(await read(MODEL_WEIGHTS));
  const tokenizer = new Tokenizer(JSON.parse((await read(VOCABULARY)).toString()) as object, {});
  const cache = readCache();
  return {
    tokenise: (text) => tokenizer.encode(text, { add_special_tokens: false }).ids,
    async embed(tokens) {
      const key = createHash('sha1').update(tokens.join(' ')).digest();
      let vector = cache.get(key.toString('hex'));
      if (!vector) {
        vector = await meanState(session, [START_MARK, ...tokens, END_MARK]);
        cache.set(key.toString('hex'), vector);
        appendFileSync(CACHE_FILE, Buffer.concat([key, new Uint8Array(vector.buffer)]));
      }
      return vector;
    },
  };
}

async function meanState(session: InferenceSession, tokens: readonly number[]): Promise<Float32Array> {
  const row = (values: BigInt64Array): Tensor => new Tensor('int64', values, [1, tokens.length]);
  const { last_hidden_state: states } = await session.run({
    input_ids: row(BigInt64Array.from(tokens, BigInt)),
    attention_mask: row(new BigInt64Array(tokens.length).fill(1n)),
    token_type_ids: row(new BigInt64Array(tokens.length)),
  });
  const sum = new Float32Array(DIMENSIONS);
  (states?.data as Float32Array).forEach((value, i) => (sum[i % DIMENSIONS] = (sum[i % DIMENSIONS] ?? 0) + value));
  return centreOf([sum]);
}

/** A record that an interrupted run left half written is cut off. */
function readCache(): Map<string, Float32Array> {
  mkdirSync(dirname(CACHE_FILE), { recursive: true });
  const cache = new Map<string, Float32Array>();
  if (!existsSync(CACHE_FILE)) return cache;
  const bytes = readFileSync(CACHE_FILE);
  const whole = bytes.length - (bytes.length % RECORD_BYTES);
  for (let at = 0; at < whole; at += RECORD_BYTES) {
    const vector = new Float32Array(bytes.buffer, bytes.byteOffset + at + KEY_BYTES, DIMENSIONS);
    cache.set(bytes.toString('hex', at, at + KEY_BYTES), vector);
  }
  truncateSync(CACHE_FILE, whole);
  return cache;
}
