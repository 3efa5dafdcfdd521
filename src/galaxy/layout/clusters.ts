import { Totals } from '../../text/rarity';
import { clusterCentre, distanceBetween, type Neighbour, NO_CLUSTER, type Point, pointAt } from './layout';

/** For each node, the weight of its edge to each other node. Edges run both ways. */
type Edges = readonly Totals<number>[];

const MOST_PASSES = 12;
const MOST_CLUSTERS = 40;
const SMALLEST_CLUSTER = 2;
/** Above 1, this favours more and smaller clusters. */
const RESOLUTION = 1.3;

/** Groups notes that are each other's neighbours, by the Louvain method. Cluster 0 is the largest. */
export function findClusters(neighbourhoods: readonly (readonly Neighbour[])[]): Int32Array {
  let edges = edgesOf(neighbourhoods);
  let groupOfNote = neighbourhoods.map((_, note) => note);
  for (;;) {
    const groupOf = renumbered(bestGroups(edges));
    const merged = mergedEdges(edges, groupOf);
    if (merged.length === edges.length) return largestGroups(groupOfNote);
    groupOfNote = groupOfNote.map((node) => groupOf[node] ?? node);
    edges = merged;
  }
}

/** Weights go by rank, since keywords and each model have similarities on scales of their own. */
function edgesOf(neighbourhoods: readonly (readonly Neighbour[])[]): Edges {
  const edges = neighbourhoods.map(() => new Totals<number>());
  neighbourhoods.forEach((neighbours, note) => {
    neighbours.forEach(({ index }, rank) => {
      edges[note]?.add(index, 1 / (rank + 2));
      edges[index]?.add(note, 1 / (rank + 2));
    });
  });
  return edges;
}

/** Moves each node to the group that most exceeds the weight it would get by chance, until none moves. */
function bestGroups(edges: Edges): number[] {
  const degrees = edges.map((row) => [...row.values()].reduce((sum, weight) => sum + weight, 0));
  const total = degrees.reduce((sum, degree) => sum + degree, 0);
  const groupOf = edges.map((_, node) => node);
  const groupDegrees = new Totals(degrees.entries());
  for (let pass = 0, moved = true; moved && pass < MOST_PASSES; pass++) {
    moved = false;
    for (const [node, row] of edges.entries()) {
      const [own, degree] = [groupOf[node] ?? node, degrees[node] ?? 0];
      const ties = new Totals<number>();
      for (const [other, weight] of row) if (other !== node) ties.add(groupOf[other] ?? other, weight);
      groupDegrees.add(own, -degree);
      const gain = (group: number): number => ties.of(group) - (RESOLUTION * groupDegrees.of(group) * degree) / total;
      const best = [...ties.keys()].reduce((leader, group) => (gain(group) > gain(leader) ? group : leader), own);
      groupDegrees.add(best, degree);
      groupOf[node] = best;
      moved ||= best !== own;
    }
  }
  return groupOf;
}

function renumbered(groupOf: readonly number[]): number[] {
  const numbers = new Map([...new Set(groupOf)].map((group, number) => [group, number]));
  return groupOf.map((group) => numbers.get(group) ?? group);
}

function mergedEdges(edges: Edges, groupOf: readonly number[]): Edges {
  const merged = Array.from(new Set(groupOf), () => new Totals<number>());
  edges.forEach((row, node) => {
    for (const [other, weight] of row) merged[groupOf[node] ?? node]?.add(groupOf[other] ?? other, weight);
  });
  return merged;
}

function largestGroups(groupOf: readonly number[]): Int32Array {
  const sizes = new Totals<number>();
  for (const group of groupOf) sizes.add(group);
  const largest = sizes.ranked().filter(([, size], rank) => size >= SMALLEST_CLUSTER && rank < MOST_CLUSTERS);
  const clusters = new Map(largest.map(([group], rank) => [group, rank]));
  return Int32Array.from(groupOf, (group) => clusters.get(group) ?? NO_CLUSTER);
}

/** The first ones suit large clusters best. Pure red is left to contradictions. */
const HUES = [245, 335, 175, 62, 295, 150, 210, 80, 355, 270, 45, 315];

/** Hues that do not depend on places, for a layout that is still moving. */
export function huesInTurn(clusters: readonly unknown[]): number[] {
  return clusters.map((_, cluster) => HUES[cluster % HUES.length] ?? 0);
}

/** Each cluster in turn takes the hue that is least like those of the clusters near it. */
export function contrastingHues(positions: Float32Array, clusters: readonly (readonly number[])[]): number[] {
  const painted: { centre: Point; hue: number }[] = [];
  for (const members of clusters) {
    const centre = clusterCentre(members.map((note) => pointAt(positions, note)));
    const clash = (hue: number): number =>
      painted.reduce((sum, other) => sum + likeness(hue, other.hue) / distanceBetween(centre, other.centre) ** 2, 0);
    painted.push({ centre, hue: HUES.reduce((best, hue) => (clash(hue) < clash(best) ? hue : best)) });
  }
  return painted.map(({ hue }) => hue);
}

function likeness(a: number, b: number): number {
  const degreesApart = Math.min(Math.abs(a - b), 360 - Math.abs(a - b));
  return Math.max(0, 1 - degreesApart / 70) ** 2;
}
