import type { EmbeddingInput } from '../../models/embedder';
import { messageOf } from '../../text/messages';
import { analyseNote, type Analysis, embeddingInputs } from '../ranking/analyse-note';
import { noteAt } from '../ranking/note';
import { Ranker } from '../ranking/ranker';
import { hashText } from '../store/hash';
import { type IndexedNote, isIndexed, type PassageKeys, type Stamp, type StoredNote } from '../store/note-page';
import type { Store } from '../store/store';
import { StoredNotes } from '../store/stored-notes';
import type { MeaningIndex } from './meaning-index';

/** A file as the vault has it. Without a stamp it is gone, or is not to be searched. */
export interface Sighting {
  readonly path: string;
  readonly stamp?: Stamp;
}

export type NoteChange =
  | { readonly path: string; readonly stamp?: undefined }
  | { readonly path: string; readonly stamp: Stamp; readonly bytes: ArrayBuffer }
  | { readonly path: string; readonly stamp: Stamp; readonly reason: string };

/** Keeps the stored notes, the ranker and the vectors' owners in step. */
export class NoteIndex {
  readonly ranker = new Ranker();
  /** The reason for each note that is not searched. */
  readonly skipped = new Map<string, string>();
  /** Notes whose stored prose has gone missing, and which must be read again. */
  readonly lost = new Set<string>();
  meaning?: MeaningIndex;

  private constructor(readonly stored: StoredNotes) {}

  static async load(store: Store): Promise<NoteIndex> {
    const index = new NoteIndex(new StoredNotes(store));
    await index.stored.load((note) => index.enter(note));
    index.ranker.settle();
    return index;
  }

  get(path: string): IndexedNote | undefined {
    const note = this.stored.get(path);
    return isIndexed(note) ? note : undefined;
  }

  all(): IndexedNote[] {
    return this.stored.all().filter(isIndexed);
  }

  async passagesOf(path: string): Promise<readonly string[]> {
    const note = this.get(path);
    const passages = note && (await this.stored.passagesOf(path));
    if (note && !passages && this.get(path) === note) this.lost.add(path);
    return passages ?? [];
  }

  vectorsOf(path: string): Int8Array[] {
    const note = this.get(path);
    return (note && this.meaning?.vectorsOf(note)) ?? [];
  }

  isStale({ path, stamp }: Sighting): boolean {
    const note = this.stored.get(path);
    return note?.mtime !== stamp?.mtime || note?.size !== stamp?.size;
  }

  apply(change: NoteChange): void {
    const old = this.get(change.path);
    if (old) this.meaning?.remove(old);
    this.skipped.delete(change.path);
    this.lost.delete(change.path);
    if (change.stamp) {
      const { note, passages } = analysed(change);
      this.stored.set(note, passages);
      this.enter(note);
    } else this.stored.delete(change.path);
    if (old && !this.get(change.path)) this.ranker.delete(change.path);
  }

  private enter(note: StoredNote): void {
    if (isIndexed(note)) {
      this.ranker.set(note);
      this.meaning?.add(note);
    } else this.skipped.set(note.path, note.reason);
  }
}

function analysed(change: NoteChange & { stamp: Stamp }): { note: StoredNote; passages: readonly string[] } {
  const { path, stamp } = change;
  const skip = (reason: string): { note: StoredNote; passages: [] } => ({
    note: { path, ...stamp, reason },
    passages: [],
  });
  if ('reason' in change) return skip(change.reason);
  const text = decodeNote(change.bytes);
  if (text === undefined) return skip(NOT_UTF_8);
  try {
    const { facts, passages } = analyseNote(text);
    return { note: { ...noteAt(path, facts), ...stamp, keys: passageKeys(path, { facts, passages }) }, passages };
  } catch (error) {
    return skip(`It could not be analysed: ${messageOf(error)}`);
  }
}

const LIMIT_MEGABYTES = 4;
const MOST_ZEROS = 0.1;

export const MAX_NOTE_BYTES = LIMIT_MEGABYTES * 1024 * 1024;
export const TOO_LARGE = `It is larger than ${LIMIT_MEGABYTES} MB. Split it to have it searched.`;
export const NOT_UTF_8 = 'It is not UTF-8 text. Save it as UTF-8 to have it searched.';

/** The same text, however its editor marks encoding, line ends, spaces and accents. */
export function normalised(text: string): string {
  return text
    .replace(/^\uFEFF/, '')
    .replaceAll('\0', '')
    .replace(/\r\n?/g, '\n')
    .replace(/[\u00a0\u202f]/g, ' ')
    .normalize();
}

/**
 * Undefined unless the file is UTF-8. Obsidian reads nothing else, so it would not see a tag that excludes the note.
 * UTF-16 without a byte-order mark can pass for UTF-8, but is full of zeros.
 */
export function decodeNote(bytes: ArrayBuffer): string | undefined {
  try {
    const text = new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return text.split('\0').length - 1 > text.length * MOST_ZEROS ? undefined : normalised(text);
  } catch {
    return undefined;
  }
}

export function passageKey({ title = '', text }: EmbeddingInput): number {
  return hashText(`${title}\n${text}`);
}

/** The keys for both kinds of model, so that a change of model reads no note. */
function passageKeys(path: string, analysis: Analysis): PassageKeys {
  const anyLanguage = embeddingInputs(path, analysis, { englishOnly: false }).map(passageKey);
  const english = embeddingInputs(path, analysis, { englishOnly: true }).map(passageKey);
  const same = english.length === anyLanguage.length && english.every((key, index) => key === anyLanguage[index]);
  return same ? { anyLanguage } : { anyLanguage, english };
}
