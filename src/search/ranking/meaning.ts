type Vector = Float32Array | Int8Array;

/** Passage vectors of one model. They need not be of unit length. */
export interface Meaning {
  /** The vectors of the query's `embeddingInputs`. */
  readonly query: readonly Vector[];
  /** The paths of the notes that hold the `count` passages nearest to a unit vector. Called once a query. */
  nearest(vector: Float32Array, count: number): readonly string[] | Promise<readonly string[]>;
  /** The vectors of a note's `embeddingInputs`, in order; none while it is not embedded. */
  vectorsOf(path: string): readonly Vector[];
}

export interface SharedMeaning {
  /** The query's cosine with the nearest passage. */
  readonly similarity: number;
  /** The query's cosine with each passage. */
  readonly passages: readonly number[];
}

/** The mean direction of the vectors, of unit length. */
export function centreOf(vectors: readonly Vector[]): Float32Array {
  const centre = new Float32Array(vectors[0]?.length ?? 0);
  for (const vector of vectors) addScaled(centre, vector, 1 / lengthOf(vector));
  const length = lengthOf(centre);
  return centre.map((value) => value / length);
}

export function sharedMeaning(query: Float32Array, vectors: readonly Vector[]): SharedMeaning | undefined {
  if (vectors.length === 0) return undefined;
  const passages = vectors.map((vector) => cosine(query, vector));
  return { similarity: passages.reduce((a, b) => Math.max(a, b)), passages };
}

function cosine(unit: Float32Array, vector: Vector): number {
  let product = 0;
  let squares = 0;
  for (let i = 0; i < unit.length; i++) {
    const value = vector[i] ?? 0;
    product += (unit[i] ?? 0) * value;
    squares += value * value;
  }
  return product && product / Math.sqrt(squares);
}

function addScaled(sum: Float32Array, vector: Vector, scale: number): void {
  for (let i = 0; i < sum.length; i++) sum[i] = (sum[i] ?? 0) + (vector[i] ?? 0) * scale;
}

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += (a[i] ?? 0) * (b[i] ?? 0);
  return sum;
}

/** A zero vector counts as 1 long, so that it is like nothing instead of not a number. */
function lengthOf(vector: Vector): number {
  return Math.sqrt(dot(vector, vector)) || 1;
}
