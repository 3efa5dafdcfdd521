import * as z from 'zod/mini';
import type { ModelList } from '../chat';
import { wrongAddress } from './failure';
import type { Server } from './server';

/** The protocol does not say what a model is for, so its name has to. */
const EMBEDDING = /embed|minilm|\b(bge|e5|gte)\b/i;
const NOT_FOR_TEXT = /whisper|transcribe|\btts\b|dall-e|image|moderation|realtime|rerank/i;

/** Ollama gives null until a model has been downloaded. */
const listSchema = z.object({ data: z.nullable(z.array(z.object({ id: z.string() }))) });

export async function listOpenAiModels(server: Server): Promise<ModelList> {
  const list = listSchema.safeParse(await server.json({ path: '/models' })).data;
  if (!list) throw wrongAddress(server.endpoint);
  const ids = (list.data ?? []).map(({ id }) => id).sort();
  const embedding = ids.filter((id) => EMBEDDING.test(id));
  return {
    chat: ids.filter((id) => !EMBEDDING.test(id) && !NOT_FOR_TEXT.test(id)),
    embedding: embedding.length > 0 ? embedding : ids,
  };
}
