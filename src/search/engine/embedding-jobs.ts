import type { EmbeddingInput } from '../../models/embedder';
import { embeddingInputs } from '../ranking/analyse-note';
import type { StoredNote } from '../store/note-batch';
import type { MeaningIndex } from './meaning-index';
import type { NoteIndex } from './note-index';

export interface KeyedInput {
  readonly key: number;
  readonly input: EmbeddingInput;
}

export interface EmbeddingJob extends KeyedInput {
  readonly path: string;
  /** Present when a query has already had this text embedded. */
  readonly vector?: Float32Array;
}

/** Up to `count` passages that have no vector, the most urgent first. */
export async function nextJobs(
  notes: NoteIndex,
  meaning: MeaningIndex,
  count: number,
  first?: string,
): Promise<EmbeddingJob[]> {
  const chosen = new Map<number, StoredNote>();
  for (const { note, key } of meaning.byUrgency(notes.get(first ?? ''))) {
    if (!notes.lost.has(note.path) && !chosen.has(key)) chosen.set(key, note);
    if (chosen.size >= count) break;
  }
  const inputs = new Map(
    await Promise.all([...new Set(chosen.values())].map(async (note) => [note, await inputsOf(note)] as const)),
  );
  return [...chosen].flatMap(([key, note]) => {
    const input = notes.get(note.path) === note && inputs.get(note)?.[meaning.keysOf(note).indexOf(key)];
    return input ? { path: note.path, key, input, vector: meaning.remembered(key) } : [];
  });

  async function inputsOf({ path, facts }: StoredNote): Promise<EmbeddingInput[]> {
    const passages = await notes.passagesOf(path);
    return notes.lost.has(path) ? [] : embeddingInputs(path, { facts, passages }, meaning.space);
  }
}
