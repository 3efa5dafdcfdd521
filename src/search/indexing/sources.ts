import type { Embedder } from '../../models/embedder';
import { pause } from '../../models/patience';
import type { Stamp } from '../store/note-batch';

/** What the index needs of the vault. */
export interface NoteSource {
  /** Every Markdown file. */
  paths(): string[];
  /** Undefined for a file that is gone, or is known never to be suggested. */
  stampOf(path: string): Stamp | undefined;
  read(path: string): Promise<ArrayBuffer>;
  /** Whether a file that has a stamp may also be suggested by what it holds. */
  admits(path: string, bytes: ArrayBuffer): boolean;
  /** False for an excluded note. It is judged by `text`, or else by what its file holds now. */
  mayLeaveDevice(path: string, text?: string): Promise<boolean>;
  /** The note that the user has open. */
  activePath(): string | undefined;
}

/** A setting is saved at each keystroke. No note may go to a half-typed address. */
const TYPING_PAUSE_MS = 1500;

/** An embedder, with what the index must know to use it. */
export interface EmbeddingModel extends Embedder {
  readonly onDevice: boolean;
  readonly englishOnly: boolean;
  /** Comes before the first `embed`. `onProgress` is called only if something is downloaded. */
  prepare(signal: AbortSignal, onProgress: (share: number) => void): Promise<void>;
  /** Frees its workers. It can still be used afterwards. */
  release(): void;
}

/** `justChanged` is false for the settings that the plugin starts with, which nobody is typing. */
export function remoteModel(embedder: Embedder, justChanged: boolean): EmbeddingModel {
  return {
    id: embedder.id,
    batchSize: embedder.batchSize,
    onDevice: false,
    englishOnly: false,
    embed: (inputs, signal) => embedder.embed(inputs, signal),
    prepare: (signal) => (justChanged ? pause(TYPING_PAUSE_MS, signal) : Promise.resolve()),
    release: () => undefined,
  };
}
