const MOST_TOKENS = 256;

/** The little that is used of transformers.js, which is installed apart from the project. */
interface Transformers {
  AutoTokenizer: Loader<(texts: string[], options: object) => { attention_mask: unknown }>;
  AutoModel: Loader<(inputs: object) => Promise<{ last_hidden_state: unknown }>>;
  mean_pooling(states: unknown, mask: unknown): { normalize(): unknown };
}

interface Loader<T> {
  from_pretrained(model: string, options?: object): Promise<T>;
}

let embed: (texts: string[]) => Promise<unknown>;

export async function load(library: unknown, model: string): Promise<void> {
  const { AutoTokenizer, AutoModel, mean_pooling } = library as Transformers;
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
