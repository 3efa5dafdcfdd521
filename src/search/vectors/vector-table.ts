const INT8_MAX = 127;

export type Vector = Float32Array | Int8Array;

export function lengthOf(vector: Vector): number {
  let sum = 0;
  for (let index = 0; index < vector.length; index++) sum += (vector[index] ?? 0) ** 2;
  return Math.sqrt(sum);
}

/** Scales a vector to fill eight bits. Only its direction is kept, which is all that a cosine needs. */
export function quantise(vector: Float32Array): Int8Array {
  let largest = 0;
  for (const value of vector) largest = Math.max(largest, Math.abs(value));
  const bytes = new Int8Array(vector.length);
  for (let index = 0; index < bytes.length; index++) {
    bytes[index] = Math.round(((vector[index] ?? 0) * INT8_MAX) / largest);
  }
  return bytes;
}

const PAGE_BYTES = 65_536;
/** The kernel takes this many values at a step, so rows are padded with zeros to a multiple of it. */
const STEP = 32;
/** The query is scaled to this length. It fits 16 bits, and keeps the dot product of any real model within 32. */
const QUERY_LENGTH = 32_767;

type Scan = (rows: number, width: number, count: number, out: number) => void;

export interface Hit {
  readonly row: number;
  readonly similarity: number;
}

/** Null where the device has no SIMD. */
export function compileKernel(bytes: BufferSource): Promise<WebAssembly.Module | null> {
  return Promise.resolve()
    .then(() => WebAssembly.compile(bytes))
    .catch(() => null);
}

/** 8-bit vectors in one block of memory, which holds the query, then the rows, then a scan's results. */
export class VectorTable {
  private readonly memory = new WebAssembly.Memory({ initial: 1 });
  private readonly scan?: Scan;
  private readonly width: number;
  private readonly firstRow: number;
  /** One over each row's length, and 0 for an unused row. */
  private readonly scales: number[] = [];

  constructor(
    readonly dimensions: number,
    kernel: WebAssembly.Module | null,
  ) {
    this.width = Math.ceil(dimensions / STEP) * STEP;
    this.firstRow = this.width * Int16Array.BYTES_PER_ELEMENT;
    if (kernel) this.scan = new WebAssembly.Instance(kernel, { table: { memory: this.memory } }).exports.scan as Scan;
  }

  /** Makes room for this many rows. Growing is slow, so it pays to do it once. */
  reserve(rows: number): void {
    const missing = this.addressOf(rows) + rows * Int32Array.BYTES_PER_ELEMENT - this.memory.buffer.byteLength;
    if (missing > 0) this.memory.grow(Math.ceil(missing / PAGE_BYTES));
  }

  /** Writes vectors that lie end to end in `values` to the rows from `start` on. */
  write(start: number, values: Int8Array, lengths: ArrayLike<number>): void {
    const { dimensions, width, scales } = this;
    const end = start + lengths.length;
    this.reserve(end);
    while (scales.length < end) scales.push(0);
    const rows = new Int8Array(this.memory.buffer, this.addressOf(start), lengths.length * width);
    if (width === dimensions) rows.set(values);
    else rows.fill(0);
    for (let index = 0; index < lengths.length; index++) {
      const length = lengths[index] ?? 0;
      scales[start + index] = length > 0 ? 1 / length : 0;
      if (width > dimensions) rows.set(values.subarray(index * dimensions, (index + 1) * dimensions), index * width);
    }
  }

  erase(row: number): void {
    this.scales[row] = 0;
  }

  lengthAt(row: number): number {
    const scale = this.scales[row];
    return scale ? 1 / scale : 0;
  }

  /** A view, which holds only until the table next changes. */
  read(row: number): Int8Array {
    return new Int8Array(this.memory.buffer, this.addressOf(row), this.dimensions);
  }

  /** The accepted rows nearest to `query`, nearest first. Undefined without the kernel. */
  nearest(query: Vector, count: number, accept: (row: number) => boolean): Hit[] | undefined {
    if (!this.scan) return undefined;
    const { scales, memory } = this;
    const scaled = new Int16Array(memory.buffer, 0, this.dimensions);
    const factor = QUERY_LENGTH / lengthOf(query);
    for (let index = 0; index < scaled.length; index++) scaled[index] = Math.round((query[index] ?? 0) * factor);
    const out = this.addressOf(scales.length);
    this.scan(this.firstRow, this.width, scales.length, out);
    return best(new Int32Array(memory.buffer, out, scales.length), scales, count, accept);
  }

  private addressOf(row: number): number {
    return this.firstRow + row * this.width;
  }
}

function best(dots: Int32Array, scales: readonly number[], count: number, accept: (row: number) => boolean): Hit[] {
  const hits: Hit[] = [];
  let floor = -Infinity;
  for (let row = 0; (row = nextAbove(floor, dots, scales, row)) < dots.length; row++) {
    const scale = scales[row] ?? 0;
    if (scale === 0 || !accept(row)) continue;
    const similarity = ((dots[row] ?? 0) * scale) / QUERY_LENGTH;
    hits.splice(hits.findLastIndex((hit) => hit.similarity >= similarity) + 1, 0, { row, similarity });
    if (hits.length > count) floor = (hits.pop()?.similarity ?? 0) * QUERY_LENGTH;
  }
  return hits;
}

/** A loop of its own, since one that is entered once a query is optimised late. */
function nextAbove(floor: number, dots: Int32Array, scales: readonly number[], from: number): number {
  let row = from;
  while (row < dots.length && (dots[row] ?? 0) * (scales[row] ?? 0) <= floor) row++;
  return row;
}
