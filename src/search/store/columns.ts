import { checksum } from './hash';

type ArrayType = Uint8ArrayConstructor | Int32ArrayConstructor | Uint32ArrayConstructor | Float64ArrayConstructor;

/** The name and the type of each array, in the order in which they are stored. */
export type ColumnTypes = Readonly<Record<string, ArrayType>>;

export type Columns<Types extends ColumnTypes> = { readonly [Name in keyof Types]: Types[Name]['prototype'] };

/** Every array starts at a multiple of this, so that it is read where it lies. */
const ALIGNMENT = 8;

const aligned = (bytes: number): number => Math.ceil(bytes / ALIGNMENT) * ALIGNMENT;

/** Typed arrays in one block of bytes. Its first words are a checksum of all the rest, and each array's length. */
export function packColumns<Types extends ColumnTypes>(
  types: Types,
  lengths: Readonly<Record<keyof Types, number>>,
  fill: (columns: Columns<Types>) => void,
): { columns: Columns<Types>; bytes: Uint8Array<ArrayBuffer> } {
  const counts = Object.keys(types).map((name) => lengths[name] ?? 0);
  const buffer = new ArrayBuffer(startsOf(types, counts).at(-1) ?? 0);
  const words = new Uint32Array(buffer);
  words.set(counts, 1);
  const columns = viewsOf(types, buffer);
  fill(columns);
  words[0] = checksum(words.subarray(1));
  return { columns, bytes: new Uint8Array(buffer) };
}

/** Views into the bytes, or undefined for anything but what `packColumns` made of these types. */
export function unpackColumns<Types extends ColumnTypes>(types: Types, bytes: unknown): Columns<Types> | undefined {
  if (!ArrayBuffer.isView(bytes) || bytes.buffer.byteLength % ALIGNMENT !== 0) return undefined;
  const words = new Uint32Array(bytes.buffer);
  if (startsOf(types, words.subarray(1)).at(-1) !== bytes.buffer.byteLength) return undefined;
  return words[0] === checksum(words.subarray(1)) ? viewsOf(types, bytes.buffer as ArrayBuffer) : undefined;
}

/** Where each array starts, and where the last ends. */
function startsOf(types: ColumnTypes, counts: ArrayLike<number>): number[] {
  const arrays = Object.values(types);
  let at = aligned((1 + arrays.length) * Uint32Array.BYTES_PER_ELEMENT);
  return [at, ...arrays.map((type, index) => (at += aligned((counts[index] ?? 0) * type.BYTES_PER_ELEMENT)))];
}

function viewsOf<Types extends ColumnTypes>(types: Types, buffer: ArrayBuffer): Columns<Types> {
  const counts = new Uint32Array(buffer).subarray(1);
  const starts = startsOf(types, counts);
  const views = Object.entries(types).map(([name, Type], index) => [
    name,
    new Type(buffer, starts[index], counts[index]),
  ]);
  return Object.fromEntries(views) as Columns<Types>;
}
