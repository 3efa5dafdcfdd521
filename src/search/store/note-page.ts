import { ANALYSIS_VERSION } from '../ranking/analyse-note';
import type { Note } from '../ranking/note';
import { checksum, hashText } from './hash';

/** How a file looked when it was read. A file with the same stamp is not read again. */
export interface Stamp {
  readonly mtime: number;
  readonly size: number;
}

/** The hashes of what is embedded for a note. They name its vectors. */
export interface PassageKeys {
  readonly anyLanguage: readonly number[];
  /** Absent where an English model is given the same. */
  readonly english?: readonly number[];
}

export interface IndexedNote extends Stamp, Note {
  readonly keys: PassageKeys;
}

export interface SkippedNote extends Stamp {
  readonly path: string;
  readonly reason: string;
}

export type StoredNote = IndexedNote | SkippedNote;

/** A few notes as they are stored. One JSON text and one array load many times faster than an object for each. */
export interface NotePage {
  readonly analysis: number;
  /** The records, each with the number of its terms in the place of the terms. */
  readonly records: string;
  readonly terms: Uint32Array;
  readonly check: number;
}

export function isIndexed(record: StoredNote | undefined): record is IndexedNote {
  return record !== undefined && 'facts' in record;
}

export function termCount(record: StoredNote): number {
  return isIndexed(record) ? record.facts.terms.length : 0;
}

export function encodePage(notes: readonly StoredNote[]): NotePage {
  const terms = new Uint32Array(notes.reduce((sum, note) => sum + termCount(note), 0));
  let offset = 0;
  const flat = notes.map((note) => {
    if (!isIndexed(note)) return note;
    terms.set(note.facts.terms, offset);
    offset += termCount(note);
    return { ...note, facts: { ...note.facts, terms: termCount(note) } };
  });
  const records = JSON.stringify(flat);
  return { analysis: ANALYSIS_VERSION, records, terms, check: checkOf(records, terms) };
}

/** A page is outdated when another release analysed its notes. */
export function decodePage(value: unknown): StoredNote[] | 'damaged' | 'outdated' {
  const { analysis, records, terms, check } = (value ?? {}) as Partial<NotePage>;
  if (typeof analysis === 'number' && analysis !== ANALYSIS_VERSION) return 'outdated';
  if (typeof records !== 'string' || !ArrayBuffer.isView(terms) || check !== checkOf(records, terms)) return 'damaged';
  const notes = JSON.parse(records) as { facts?: { terms: number | Uint32Array } }[];
  let offset = 0;
  for (const { facts } of notes) if (facts) facts.terms = terms.subarray(offset, (offset += facts.terms as number));
  return notes as StoredNote[];
}

function checkOf(records: string, terms: Uint32Array): number {
  return (hashText(records) ^ checksum(terms)) >>> 0;
}
