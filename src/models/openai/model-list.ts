import * as z from 'zod/mini';
import type { ModelList } from '../chat';
import { wrongAddress } from './failure';
import type { PresetId } from './presets';
import type { Server } from './server';

/** The protocol does not say what a model is for, so its name has to. */
const EMBEDDING = /embed|minilm|\b(bge|e5|gte)\b/i;
const NOT_FOR_TEXT = /whisper|transcribe|\btts\b|dall-e|image|moderation|realtime|rerank/i;

/** Beyond the id, each server has fields of its own, and one that is not as expected counts as absent. */
const figure = z.catch(z.coerce.number(), 0);
const entrySchema = z.object({
  id: z.string(),
  owned_by: z.catch(z.string(), ''),
  context_length: figure,
  context_window: figure,
  max_context_length: figure,
  max_input_tokens: figure,
  max_model_len: figure,
  meta: z.catch(z.object({ n_ctx: figure, n_params: figure }), { n_ctx: 0, n_params: 0 }),
  pricing: z.catch(z.nullable(z.object({ prompt: z.coerce.number(), completion: z.coerce.number() })), null),
});
/** Ollama gives null until a model has been downloaded. */
const listSchema = z.object({ data: z.nullable(z.array(entrySchema)) });

export interface ListedModel {
  readonly id: string;
  readonly owner: string;
  /** These two are zero where the list does not say. */
  readonly contextTokens: number;
  readonly billions: number;
  /** Dollars for a token, which only OpenRouter lists. */
  readonly price: { readonly prompt: number; readonly completion: number } | null;
}

export async function listServerModels(server: Server, preset: PresetId, signal?: AbortSignal): Promise<ListedModel[]> {
  // Anthropic's list is not a part of its compatible API, and takes no bearer token.
  const headers = { 'x-api-key': server.endpoint.key, 'anthropic-version': '2023-06-01' };
  const request = preset === 'anthropic' ? { path: '/models?limit=1000', headers } : { path: '/models' };
  const list = listSchema.safeParse(await server.json({ ...request, signal })).data;
  if (!list) throw wrongAddress(server.endpoint);
  return (list.data ?? []).map(listedModel).sort((a, b) => (a.id < b.id ? -1 : 1));
}

function listedModel(entry: z.infer<typeof entrySchema>): ListedModel {
  const { id, owned_by: owner, meta, pricing } = entry;
  const { context_length, context_window, max_context_length, max_input_tokens, max_model_len } = entry;
  const stated = context_length || context_window || max_context_length || max_input_tokens || max_model_len;
  // What llama.cpp states there is the model's ceiling, not what it was loaded with.
  const contextTokens = owner === 'llamacpp' ? meta.n_ctx : stated;
  // A router's price depends on where it routes, and is listed as -1.
  const price = pricing && pricing.prompt >= 0 && pricing.completion >= 0 ? pricing : null;
  return { id, owner, contextTokens, billions: meta.n_params / 1e9, price };
}

export function byUse(models: readonly ListedModel[]): ModelList {
  const ids = models.map(({ id }) => id);
  const embedding = ids.filter((id) => EMBEDDING.test(id));
  return {
    chat: ids.filter((id) => !EMBEDDING.test(id) && !NOT_FOR_TEXT.test(id)),
    embedding: embedding.length > 0 ? embedding : ids,
  };
}

/** Ollama takes a name without its tag to mean the latest. */
export function isNamed(id: string, model: string): boolean {
  return id === model || id === `${model}:latest`;
}
