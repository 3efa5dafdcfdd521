const MOST_TOKENS = 256;

/** The little that is used of transformers.js, which is installed apart from the project. */
interface Transformers {
  env: { remoteHost: string; backends: { onnx: { wasm: Record<string, unknown> } } };
  AutoTokenizer: Loader<(texts: string[], options: object) => { attention_mask: unknown }>;
  AutoModel: Loader<(inputs: object) => Promise<{ last_hidden_state: unknown }>>;
  mean_pooling(states: unknown, mask: unknown): { normalize(): unknown };
}

interface Loader<T> {
  from_pretrained(model: string, options?: object): Promise<T>;
}

export interface PeerSetup {
  readonly packages: string;
  readonly hub: string;
  readonly model: string;
}

let embed: (texts: string[]) => Promise<unknown>;

export async function load(library: unknown, { packages, hub, model }: PeerSetup): Promise<void> {
  const { env, AutoTokenizer, AutoModel, mean_pooling } = library as Transformers;
  const runtime = `${packages}/onnxruntime-web/dist/ort-wasm-simd-threaded.asyncify`;
  Object.assign(env.backends.onnx.wasm, {
    wasmPaths: { mjs: `${runtime}.mjs`, wasm: `${runtime}.wasm` },
    numThreads: 1,
  });
  env.remoteHost = hub;
  const tokenize = await AutoTokenizer.from_pretrained(model);
  const run = await AutoModel.from_pretrained(model, { device: 'wasm', dtype: 'q8' });
  embed = async (texts) => {
    const inputs = tokenize(texts, { padding: true, truncation: true, max_length: MOST_TOKENS });
    return mean_pooling((await run(inputs)).last_hidden_state, inputs.attention_mask).normalize();
  };
}

/** Milliseconds to embed the texts, in batches of like length. */
export async function measure(texts: readonly string[], batch: number): Promise<number> {
  const sorted = [...texts].sort((a, b) => a.length - b.length);
  const start = performance.now();
  for (let first = 0; first < sorted.length; first += batch) await embed(sorted.slice(first, first + batch));
  return performance.now() - start;
}
