import type { NeighbourGraph } from '../../search/search';

export type Point = readonly [x: number, y: number, z: number];

export interface Cluster {
  readonly name: string;
  /** In degrees. */
  readonly hue: number;
}

/** Where each note lies. The notes form a thick disc around the y axis, of a radius near 1. */
export interface Layout {
  readonly ids: readonly string[];
  /** Three coordinates for each id. */
  readonly positions: Float32Array;
  /** For each id, an index into `clusters`, or `NO_CLUSTER`. */
  readonly clusterOf: Int32Array;
  /** Largest first. */
  readonly clusters: readonly Cluster[];
  readonly byMeaning: boolean;
}

export type Rename = readonly [from: string, to: string];

export const NO_CLUSTER = -1;

export const EMPTY_LAYOUT: Layout = {
  ids: [],
  positions: new Float32Array(),
  clusterOf: new Int32Array(),
  clusters: [],
  byMeaning: false,
};

/** About how far a note lies from the next, in a galaxy of this many. */
export function usualGap(notes: number): number {
  return 1 / Math.sqrt(Math.max(notes, 16));
}

export function pointAt(positions: Float32Array, index: number): Point {
  return [positions[index * 3] ?? 0, positions[index * 3 + 1] ?? 0, positions[index * 3 + 2] ?? 0];
}

export function distanceBetween(a: Point, b: Point): number {
  return Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2);
}

export function clusterCentre(points: readonly Point[]): Point {
  const mean = (axis: 0 | 1 | 2): number => points.reduce((sum, point) => sum + point[axis], 0) / (points.length || 1);
  return [mean(0), mean(1), mean(2)];
}

/** The radius around `centre` that holds this share of the points. */
export function reachOf(points: readonly Point[], centre: Point, share: number): number {
  const distances = new Float32Array(points.map((point) => distanceBetween(point, centre))).sort();
  return distances[Math.ceil(share * points.length) - 1] ?? 0;
}

/** The indices of the notes in each cluster. */
export function membersOf(clusterOf: Int32Array): number[][] {
  const members: number[][] = [];
  clusterOf.forEach((cluster, index) => {
    while (members.length <= cluster) members.push([]);
    members[cluster]?.push(index);
  });
  return members;
}

export function indexById(ids: readonly string[]): Map<string, number> {
  const indices = new Map<string, number>();
  ids.forEach((id, index) => indices.set(id, index));
  return indices;
}

/** The layout with only these notes, each where it was. */
export function restrictedTo(layout: Layout, keeps: (id: string, index: number) => boolean): Layout {
  const kept = layout.ids.flatMap((id, index) => (keeps(id, index) ? index : []));
  if (kept.length === layout.ids.length) return layout;
  return {
    ...layout,
    ids: kept.map((index) => layout.ids[index] ?? ''),
    positions: new Float32Array(kept.flatMap((index) => pointAt(layout.positions, index))),
    clusterOf: new Int32Array(kept.map((index) => layout.clusterOf[index] ?? NO_CLUSTER)),
  };
}

/** Applies renames in the order they happened. A note that takes a deleted note's name displaces it. */
export function renamed(layout: Layout, renames: readonly Rename[]): Layout {
  const ids = [...layout.ids];
  const indices = indexById(ids);
  for (const [from, to] of renames) {
    const index = indices.get(from);
    if (index === undefined) continue;
    indices.delete(from);
    indices.set(to, index);
    ids[index] = to;
  }
  return restrictedTo({ ...layout, ids }, (id, index) => indices.get(id) === index);
}

export interface Neighbour {
  readonly index: number;
  readonly similarity: number;
}

/** How many neighbours of each note the galaxy asks for. */
export const NEIGHBOURS = 15;

/** One note's neighbours, nearest first. */
export function neighboursOf(graph: NeighbourGraph, note: number, limit = graph.k): Neighbour[] {
  const found: Neighbour[] = [];
  for (let at = note * graph.k; at < note * graph.k + Math.min(limit, graph.k); at++) {
    const index = graph.neighbours[at] ?? -1;
    const similarity = graph.similarities[at] ?? 0;
    if (index >= 0 && index !== note && similarity > 0) found.push({ index, similarity });
  }
  return found;
}

/** Every note's neighbours. In a small vault only the nearest few count, or everything would be near everything. */
export function neighbourhoods(graph: NeighbourGraph): Neighbour[][] {
  const limit = Math.max(2, Math.round(0.8 * Math.sqrt(graph.paths.length)));
  return graph.paths.map((_, note) => neighboursOf(graph, note, limit));
}
