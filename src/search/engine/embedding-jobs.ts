import type { EmbeddingInput } from '../../models/embedder';
import { embeddingInputs } from '../ranking/analyse-note';
import type { IndexedNote } from '../store/note-page';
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
  const chosen: IndexedNote[] = [];
  let passages = 0;
  for (const note of meaning.byUrgency(first)) {
    if (notes.lost.has(note.path)) continue;
    chosen.push(note);
    passages += meaning.keysOf(note).filter((key) => !meaning.vectors.has(key)).length;
    if (passages >= count) break;
  }
  const jobs = (await Promise.all(chosen.map((note) => jobsOf(note, notes, meaning)))).flat();
  return [...new Map(jobs.map((job) => [job.key, job])).values()].slice(0, count);
}

async function jobsOf(note: IndexedNote, notes: NoteIndex, meaning: MeaningIndex): Promise<EmbeddingJob[]> {
  const { path, facts } = note;
  const inputs = embeddingInputs(path, { facts, passages: await notes.passagesOf(path) }, meaning.space);
  if (notes.get(path) !== note) return [];
  return meaning.keysOf(note).flatMap((key, index) => {
    const input = inputs[index];
    return input && !meaning.vectors.has(key) ? { path, key, input, vector: meaning.remembered(key) } : [];
  });
}
