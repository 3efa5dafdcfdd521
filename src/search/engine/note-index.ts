import type { NoteHabits } from '../../markdown/note-words';
import type { EmbeddingInput } from '../../models/embedder';
import { messageOf } from '../../text/messages';
import { analyseNote, embeddingInputs } from '../ranking/analyse-note';
import { noteAt } from '../ranking/note';
import { Ranker } from '../ranking/ranker';
import { hashText } from '../store/hash';
import type { PathFinding, Stamp, StoredNote } from '../store/note-batch';
import type { Store } from '../store/store';
import { type LoadedBatch, StoredNotes } from '../store/stored-notes';
import type { MeaningIndex } from './meaning-index';

/** A file as the vault has it. Without a stamp it is gone, or is not to be searched. */
export interface Sighting {
  readonly path: string;
  readonly stamp?: Stamp;
}

/** All the files that are to be searched. One text and one array cross to a worker far faster than many objects. */
export interface Census {
  /** Each is followed by a zero. */
  readonly paths: string;
  /** A time and a size for each. */
  readonly stamps: Float64Array;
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
  habits?: NoteHabits;

  private constructor(readonly stored: StoredNotes) {}

  static async load(store: Store): Promise<NoteIndex> {
    const index = new NoteIndex(new StoredNotes(store));
    await index.stored.load((batch) => index.enter(batch));
    return index;
  }

  get(path: string): StoredNote | undefined {
    const note = this.stored.get(path);
    return note?.isIndexed ? note : undefined;
  }

  all(): StoredNote[] {
    return this.stored.all().filter((note) => note.isIndexed);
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

  /** The paths that differ from what is indexed, are new or are missing. */
  differences({ paths, stamps }: Census): string[] {
    const listed = paths.split('\0').slice(0, -1);
    let known = 0;
    const differing = listed.filter((path, index) => {
      const note = this.stored.get(path);
      if (note) known++;
      return !note || note.mtime !== stamps[2 * index] || note.size !== stamps[2 * index + 1];
    });
    if (known === this.stored.size) return differing;
    const present = new Set(listed);
    return [...this.stored.all().flatMap(({ path }) => (present.has(path) ? [] : path)), ...differing];
  }

  /** Each path may come once. */
  apply(changes: readonly NoteChange[]): void {
    const findings = changes
      .filter(({ path, stamp }) => stamp ?? this.stored.get(path))
      .map((change) => analysed(change, this.habits));
    if (findings.length > 0) this.stored.add(findings, (batch) => this.enter(batch));
  }

  /** After many changes, frees memory and makes the next start quick. */
  settle(): void {
    if (!this.stored.needsMerging) return;
    const { notes, lists } = this.ranker.pack();
    this.stored.merge(
      notes.map(({ path }) => path),
      lists,
    );
  }

  private enter({ notes, lists }: LoadedBatch): void {
    if (lists)
      this.ranker.restore(
        notes.filter((note) => note.isIndexed),
        lists,
      );
    for (const note of notes) if (!lists || !note.isIndexed) this.replaceBy(note);
  }

  private replaceBy(note: StoredNote): void {
    const { path, reason } = note;
    const old = this.get(path);
    if (old) this.meaning?.remove(old);
    this.lost.delete(path);
    if (reason === undefined) this.skipped.delete(path);
    else this.skipped.set(path, reason);
    if (!note.isIndexed) return this.ranker.delete(path);
    this.ranker.set(note);
    this.meaning?.add(note);
  }
}

function analysed(change: NoteChange, habits?: NoteHabits): PathFinding & { passages?: readonly string[] } {
  if (!('bytes' in change)) return change;
  const { path, stamp } = change;
  const text = decodeNote(change.bytes);
  if (text === undefined) return { path, stamp, reason: NOT_UTF_8 };
  try {
    const analysis = analyseNote(text, habits);
    // Both kinds of model are given the same passages, so a change of model reads no note.
    const passageKeys = embeddingInputs(path, analysis, { englishOnly: false }).map(passageKey);
    const suitsEnglishModel = embeddingInputs(path, analysis, { englishOnly: true }).length > 0;
    return { ...noteAt(path, analysis.facts), stamp, passageKeys, suitsEnglishModel, passages: analysis.passages };
  } catch (error) {
    return { path, stamp, reason: `It could not be analysed: ${messageOf(error)}` };
  }
}

const LIMIT_MEGABYTES = 4;
const MOST_ZEROS = 0.1;
const UTF_8 = new TextDecoder('utf-8', { fatal: true });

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
    const text = UTF_8.decode(bytes);
    return text.split('\0').length - 1 > text.length * MOST_ZEROS ? undefined : normalised(text);
  } catch {
    return undefined;
  }
}

export function passageKey({ title = '', text }: EmbeddingInput): number {
  return hashText(`${title}\n${text}`);
}
