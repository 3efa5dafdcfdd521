import type { NoteFacts } from '../ranking/analyse-note';
import { fileKeyOf, linkKeysOf } from '../ranking/link-graph';
import { nameKeysOf } from '../ranking/name-index';
import type { Filing, Name, Note } from '../ranking/note';
import { type Columns, packColumns, unpackColumns } from './columns';

/** How a file looked when it was read. A file with the same stamp is not read again. */
export interface Stamp {
  readonly mtime: number;
  readonly size: number;
}

/** What is known of one path: that nothing is there, why it is not searched, or its note. */
export type PathFinding =
  | { readonly path: string; readonly stamp?: undefined }
  | { readonly path: string; readonly stamp: Stamp; readonly reason: string }
  | (Note & { readonly stamp: Stamp; readonly passageKeys: readonly number[]; readonly suitsEnglishModel: boolean });

const [GONE, SKIPPED, INDEXED, INDEXED_ENGLISH] = [0, 1, 2, 3];

/** What a start needs of every note is in arrays of numbers. The rest is JSON, which is read when a query needs it. */
const TYPES = {
  paths: Uint8Array,
  kinds: Uint8Array,
  numbers: Float64Array,
  /** Where each row's part of `json`, of `terms` and its three parts of `keys` start. One more row marks the ends. */
  starts: Uint32Array,
  json: Uint8Array,
  terms: Uint32Array,
  keys: Float64Array,
};
const [MTIME, SIZE, FILE_KEY, NUMBERS] = [0, 1, 2, 3];
const [JSON_AT, TERMS_AT, NAME_KEYS_AT, LINK_KEYS_AT, PASSAGE_KEYS_AT, STARTS] = [0, 1, 2, 3, 4, 5];

type Batch = Columns<typeof TYPES>;

interface Row {
  readonly path: string;
  readonly kind: number;
  readonly numbers: ArrayLike<number>;
  readonly json: Uint8Array;
  readonly terms: ArrayLike<number>;
  /** Of names, of links and of passages. */
  readonly keys: readonly (readonly number[])[];
}

type Unpacked = Pick<Note, 'facts' | 'names'>;

const encoder = new TextEncoder();
const decoder = new TextDecoder();

/** Several queries' worth of candidates. */
const KEPT_UNPACKED = 2048;

/** One row of a batch. It stays the same object when it moves to another. */
export class StoredNote implements Note, Filing {
  private static readonly lastUnpacked: (StoredNote | undefined)[] = [];
  private static turn = 0;
  private unpacked: Unpacked | undefined = undefined;

  private constructor(
    readonly path: string,
    private batch: Batch,
    private row: number,
  ) {}

  /** A batch of new notes, and the bytes to store for it. */
  static pack(findings: readonly PathFinding[]): { notes: StoredNote[]; bytes: Uint8Array<ArrayBuffer> } {
    const { batch, bytes } = packRows(findings.map(rowOf));
    return { notes: findings.map(({ path }, row) => new StoredNote(path, batch, row)), bytes };
  }

  /** Moves the notes into one new batch, and gives its bytes. */
  static repack(notes: readonly StoredNote[]): Uint8Array<ArrayBuffer> {
    const { batch, bytes } = packRows(notes.map((note) => note.asRow()));
    notes.forEach((note, row) => {
      note.batch = batch;
      note.row = row;
      note.unpacked = undefined;
    });
    // A note that has been replaced would keep its whole batch in memory.
    StoredNote.lastUnpacked.fill(undefined);
    return bytes;
  }

  /** Undefined for bytes that are damaged. */
  static unpack(bytes: unknown): StoredNote[] | undefined {
    const batch = unpackColumns(TYPES, bytes);
    const paths = batch && (JSON.parse(decoder.decode(batch.paths)) as string[]);
    return batch && paths?.map((path, row) => new StoredNote(path, batch, row));
  }

  get isGone(): boolean {
    return this.kind === GONE;
  }

  get isIndexed(): boolean {
    return this.kind >= INDEXED;
  }

  /** Whether a model that reads only English is given its passages. */
  get suitsEnglishModel(): boolean {
    return this.kind === INDEXED_ENGLISH;
  }

  /** Why it is not searched, if it is not. */
  get reason(): string | undefined {
    return this.kind === SKIPPED ? (JSON.parse(decoder.decode(this.json)) as string) : undefined;
  }

  get mtime(): number {
    return this.number(MTIME);
  }

  get size(): number {
    return this.number(SIZE);
  }

  get facts(): NoteFacts {
    return this.whole().facts;
  }

  get names(): readonly Name[] {
    return this.whole().names;
  }

  get filing(): Filing {
    return this;
  }

  get terms(): Uint32Array {
    return this.batch.terms.subarray(this.start(TERMS_AT), this.start(STARTS + TERMS_AT));
  }

  get fileKey(): number {
    return this.number(FILE_KEY);
  }

  get nameKeys(): number[] {
    return this.keys(NAME_KEYS_AT, LINK_KEYS_AT);
  }

  get linkKeys(): number[] {
    return this.keys(LINK_KEYS_AT, PASSAGE_KEYS_AT);
  }

  /** The hashes of what is embedded for it. They name its vectors. */
  get passageKeys(): number[] {
    return this.keys(PASSAGE_KEYS_AT, STARTS + NAME_KEYS_AT);
  }

  private get kind(): number {
    return this.batch.kinds[this.row] ?? GONE;
  }

  private get json(): Uint8Array {
    return this.batch.json.subarray(this.start(JSON_AT), this.start(STARTS + JSON_AT));
  }

  private number(field: number): number {
    return this.batch.numbers[this.row * NUMBERS + field] ?? 0;
  }

  private start(field: number): number {
    return this.batch.starts[this.row * STARTS + field] ?? 0;
  }

  private keys(from: number, to: number): number[] {
    const start = this.start(from);
    const keys = new Array<number>(this.start(to) - start);
    for (let i = 0; i < keys.length; i++) keys[i] = this.batch.keys[start + i] ?? 0;
    return keys;
  }

  private whole(): Unpacked {
    if (this.unpacked) return this.unpacked;
    const turn = (StoredNote.turn = (StoredNote.turn + 1) % KEPT_UNPACKED);
    const oldest = StoredNote.lastUnpacked[turn];
    if (oldest) oldest.unpacked = undefined;
    StoredNote.lastUnpacked[turn] = this;
    const [facts, names] = JSON.parse(decoder.decode(this.json)) as [NoteFacts, Name[]];
    return (this.unpacked = { facts: Object.assign(facts, { terms: this.terms }), names });
  }

  private asRow(): Row {
    const { path, kind, json, terms, mtime, size, fileKey, nameKeys, linkKeys, passageKeys } = this;
    return { path, kind, numbers: [mtime, size, fileKey], json, terms, keys: [nameKeys, linkKeys, passageKeys] };
  }
}

function rowOf(finding: PathFinding): Row {
  const { path } = finding;
  const empty = { path, kind: GONE, numbers: [], json: new Uint8Array(), terms: [], keys: [[], [], []] };
  if (!finding.stamp) return empty;
  const { mtime, size } = finding.stamp;
  if ('reason' in finding) return { ...empty, kind: SKIPPED, numbers: [mtime, size], json: jsonOf(finding.reason) };
  return {
    path,
    kind: finding.suitsEnglishModel ? INDEXED_ENGLISH : INDEXED,
    numbers: [mtime, size, fileKeyOf(finding)],
    json: jsonOf([{ ...finding.facts, terms: 0 }, finding.names]),
    terms: finding.facts.terms,
    keys: [nameKeysOf(finding), linkKeysOf(finding), finding.passageKeys],
  };
}

function jsonOf(value: unknown): Uint8Array {
  return encoder.encode(JSON.stringify(value));
}

function packRows(rows: readonly Row[]): { batch: Batch; bytes: Uint8Array<ArrayBuffer> } {
  const paths = jsonOf(rows.map(({ path }) => path));
  const total = (lengthOf: (row: Row) => number): number => rows.reduce((sum, row) => sum + lengthOf(row), 0);
  const lengths = {
    paths: paths.length,
    kinds: rows.length,
    numbers: rows.length * NUMBERS,
    starts: (rows.length + 1) * STARTS,
    json: total(({ json }) => json.length),
    terms: total(({ terms }) => terms.length),
    keys: total(({ keys }) => keys.reduce((sum, some) => sum + some.length, 0)),
  };
  const { columns, bytes } = packColumns(TYPES, lengths, (batch) => {
    batch.paths.set(paths);
    fillRows(batch, rows);
  });
  return { batch: columns, bytes };
}

function fillRows(batch: Batch, rows: readonly Row[]): void {
  let [json, terms, keys, at] = [0, 0, 0, 0];
  rows.forEach((row, index) => {
    batch.kinds[index] = row.kind;
    batch.numbers.set(row.numbers, index * NUMBERS);
    batch.json.set(row.json, (batch.starts[at++] = json));
    batch.terms.set(row.terms, (batch.starts[at++] = terms));
    json += row.json.length;
    terms += row.terms.length;
    for (const some of row.keys) {
      batch.starts[at++] = keys;
      for (const key of some) batch.keys[keys++] = key;
    }
  });
  batch.starts.set([json, terms, keys], at);
}
