import * as z from 'zod/mini';
import { parseAddress } from '../endpoint';
import { isFailure } from '../model-error';
import type { Fetch } from '../network';
import { byUse, isNamed, type ListedModel, listServerModels } from './model-list';
import { billionsIn } from './model-size';
import type { PresetId } from './presets';
import { Server } from './server';

/** A server on this device or its network answers at once, or not at all. */
const PATIENCE_MS = 5000;

const label = z.catch(z.string(), '');
const figure = z.catch(z.number(), 0);
const ollamaSchema = z.object({
  models: z.nullable(
    z.array(
      z.object({
        name: z.string(),
        context_length: figure,
        details: z.catch(z.object({ parameter_size: label }), { parameter_size: '' }),
      }),
    ),
  ),
});
const lmStudioSchema = z.object({
  models: z.array(
    z.object({
      key: z.string(),
      params_string: label,
      loaded_instances: z.catch(z.array(z.object({ id: label, config: z.object({ context_length: figure }) })), []),
    }),
  ),
});
const llamaCppSchema = z.object({ default_generation_settings: z.object({ n_ctx: z.number() }) });

export interface LocalServer {
  readonly preset: PresetId;
  /** With its `/v1`. */
  readonly address: string;
  /** The chat models. Null for a server that wants a key before it tells. */
  readonly models: readonly string[] | null;
}

/** Zero stands for a figure that the server does not give. */
export type ModelFigures = Pick<ListedModel, 'contextTokens' | 'billions'>;

/** The model servers that answer at these addresses. Each is only asked for its lists, and is sent no key. */
export async function findLocalServers(addresses: readonly string[], send: Fetch): Promise<LocalServer[]> {
  const origins = new Set(addresses.flatMap((address) => parseAddress(address)?.origin ?? []));
  const found = await Promise.all([...origins].map((origin) => lookAt(`${origin}/v1`, send)));
  return found.flatMap((server) => server ?? []);
}

/** What the user typed for another computer. With no port, it stands for each port of the usual addresses. */
export function addressesOn(typed: string, usual: readonly string[]): string[] {
  const url = parseAddress(typed.includes('://') ? typed : `http://${typed.trim()}`);
  if (!url) return [];
  if (url.port || url.protocol === 'https:') return [url.origin];
  return usual.flatMap((address) => parseAddress(address)?.port || []).map((port) => `${url.origin}:${port}`);
}

async function lookAt(address: string, send: Fetch): Promise<LocalServer | null> {
  const server = new Server('the server', { address, key: '' }, send);
  try {
    const listed = await listServerModels(server, 'custom', AbortSignal.timeout(PATIENCE_MS));
    return { preset: await kindOf(server, listed), address, models: byUse(listed).chat };
  } catch (error) {
    return isFailure(error, 'key') ? { preset: 'custom', address, models: null } : null;
  }
}

/** A server is told by its answers, since any of them may be moved to any port. */
async function kindOf(server: Server, listed: readonly ListedModel[]): Promise<PresetId> {
  if (listed.some(({ owner }) => owner === 'llamacpp')) return 'llamacpp';
  if (listed.some(({ owner }) => owner === 'organization_owner')) return 'lmstudio';
  if (await ask(server, '/api/tags', ollamaSchema)) return 'ollama';
  return (await ask(server, '/api/v1/models', lmStudioSchema)) ? 'lmstudio' : 'custom';
}

/** What a server of the user's own tells of a model. Ollama and LM Studio know its context only while it is loaded. */
export async function figuresFrom(
  server: Server,
  listed: readonly ListedModel[],
  model: string,
): Promise<ModelFigures> {
  // A llama.cpp server with one model answers to any name.
  const only = listed.length === 1 && listed[0]?.owner === 'llamacpp' ? listed[0] : undefined;
  const { contextTokens = 0, billions = 0 } = listed.find(({ id }) => isNamed(id, model)) ?? only ?? {};
  if (contextTokens) return { contextTokens, billions };
  const kind = await kindOf(server, listed);
  if (kind === 'ollama') return ollamaFigures(server, model);
  if (kind === 'lmstudio') return lmStudioFigures(server, model);
  // A router would otherwise load the model just to answer, and may unload another for it.
  const path = `/props?model=${encodeURIComponent(model)}&autoload=false`;
  const props = kind === 'llamacpp' && (await ask(server, path, llamaCppSchema));
  return { contextTokens: props ? props.default_generation_settings.n_ctx : 0, billions };
}

async function ollamaFigures(server: Server, model: string): Promise<ModelFigures> {
  const [stored, loaded] = await Promise.all(
    ['/api/tags', '/api/ps'].map(async (path) =>
      (await ask(server, path, ollamaSchema))?.models?.find(({ name }) => isNamed(name, model)),
    ),
  );
  return { contextTokens: loaded?.context_length ?? 0, billions: billionsIn(stored?.details.parameter_size ?? '') };
}

async function lmStudioFigures(server: Server, model: string): Promise<ModelFigures> {
  const { models = [] } = (await ask(server, '/api/v1/models', lmStudioSchema)) ?? {};
  const found = models.find(
    ({ key, loaded_instances }) => key === model || loaded_instances.some(({ id }) => id === model),
  );
  const loaded = found?.loaded_instances.find(({ id }) => id === model) ?? found?.loaded_instances[0];
  return { contextTokens: loaded?.config.context_length ?? 0, billions: billionsIn(found?.params_string ?? '') };
}

/** A route that only some servers have. */
async function ask<T>(server: Server, path: string, schema: z.ZodMiniType<T>): Promise<T | undefined> {
  const reply = await server
    .root()
    .json({ path, signal: AbortSignal.timeout(PATIENCE_MS) })
    .catch(() => undefined);
  return schema.safeParse(reply).data;
}
