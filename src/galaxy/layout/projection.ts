import { UMAP } from 'umap-js';
import { SparseMatrix } from 'umap-js/dist/matrix';
import { clusterCentre, membersOf, type Neighbour } from './layout';
import { seededRandom } from './random';

type MovingPoint = [x: number, y: number, z: number];

/** Small vaults can afford more epochs. This many are shared among the notes, within the bounds. */
const EPOCHS = { noteEpochs: 400_000, least: 70, most: 300 };
const NO_NEIGHBOUR: Neighbour = { index: -1, similarity: -9 };
/** umap-js takes quadratic time over notes whose distances are all zero, as those of copies are. */
const LEAST_DISTANCE = 1e-3;
/** The share of the way that a note is drawn in one epoch, at the start. */
const PULL = { toCluster: 0.12, toPlane: 0.5 };

/** UMAP in three dimensions, one epoch at a time. */
export class Projection {
  private readonly epochs: number;
  readonly points: readonly MovingPoint[];
  private readonly umap: UMAP;
  private readonly clusters: MovingPoint[][];

  constructor(neighbourhoods: readonly (readonly Neighbour[])[], clusterOf: Int32Array) {
    const count = neighbourhoods.length;
    const width = 1 + neighbourhoods.reduce((most, { length }) => Math.max(most, length), 0);
    // UMAP expects each note to be its own first neighbour, and rows of one length.
    const rows = neighbourhoods.map((neighbours, index) => [
      { index, similarity: 1 },
      ...Array.from({ length: width - 1 }, (_, rank) => neighbours[rank] ?? NO_NEIGHBOUR),
    ]);
    this.epochs = Math.min(EPOCHS.most, Math.max(EPOCHS.least, Math.round(EPOCHS.noteEpochs / count)));
    this.umap = new UMAP({
      nComponents: 3,
      nNeighbors: Math.min(width, count - 1),
      nEpochs: this.epochs,
      minDist: 0.6,
      spread: 1.2,
      negativeSampleRate: 4,
      random: seededRandom('galaxy'),
    });
    this.umap.setPrecomputedKNN(
      rows.map((row) => row.map(({ index }) => index)),
      rows.map((row) => row.map(({ similarity }, rank) => rank && Math.max(LEAST_DISTANCE, 1 - similarity))),
    );
    withQuickSetUp(this.umap).initializeFit(rows.map(() => []));
    this.points = this.umap.getEmbedding() as MovingPoint[];
    this.clusters = membersOf(clusterOf).map((members) => members.map((note) => this.points[note] ?? [0, 0, 0]));
  }

  /** Runs one epoch, and returns how far the layout has come, from 0 to 1. */
  step(): number {
    const progress = this.umap.step() / this.epochs;
    for (const members of this.clusters) gather(members, 1 - progress);
    return progress;
  }
}

/**
 * Left alone, UMAP fills a ball, in which clusters hide one another from every side.
 * So each cluster is drawn together a little, and as a whole towards one plane.
 */
function gather(members: readonly MovingPoint[], strength: number): void {
  const [x, y, z] = clusterCentre(members);
  for (const point of members) {
    point[0] += strength * PULL.toCluster * (x - point[0]);
    point[1] += strength * (PULL.toCluster * (y - point[1]) - PULL.toPlane * y);
    point[2] += strength * PULL.toCluster * (z - point[2]);
  }
}

type Table = number[][];

/** Private in umap-js, whose version is pinned. */
interface Internals {
  knnIndices: Table;
  knnDistances: Table;
  smoothKNNDistance(distances: Table, k: number): { sigmas: number[]; rhos: number[] };
  computeMembershipStrengths(
    indices: Table,
    distances: Table,
    sigmas: number[],
    rhos: number[],
  ): { rows: number[]; cols: number[]; vals: number[] };
}

/**
 * umap-js spends half of a layout's time before it starts, on a dozen sparse matrices with text for keys. This makes
 * the one that a layout needs directly, with the same values, and leaves out the graph for placing new points.
 */
export function withQuickSetUp(umap: UMAP): UMAP {
  return Object.assign(umap, {
    makeSearchGraph: () => undefined,
    fuzzySimplicialSet: ({ length }: Table, k: number) => fuzzyUnion(umap as unknown as Internals, length, k),
  });
}

function fuzzyUnion(umap: Internals, count: number, k: number): SparseMatrix {
  const { sigmas, rhos } = umap.smoothKNNDistance(umap.knnDistances, k);
  const { rows, cols, vals } = umap.computeMembershipStrengths(umap.knnIndices, umap.knnDistances, sigmas, rhos);
  const strengths = new Map<number, number>();
  vals.forEach((strength, at) => {
    const [row = 0, col = 0] = [rows[at], cols[at]];
    for (const cell of strength > 0 ? [row * count + col, col * count + row] : []) {
      const other = strengths.get(cell) ?? 0;
      strengths.set(cell, other + strength - other * strength);
    }
  });
  const cells = [...strengths.keys()];
  return new SparseMatrix(
    cells.map((cell) => Math.floor(cell / count)),
    cells.map((cell) => cell % count),
    [...strengths.values()],
    [count, count],
  );
}
