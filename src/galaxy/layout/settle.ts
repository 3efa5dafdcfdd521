import type { NeighbourGraph } from '../../search/search';
import { Totals } from '../../text/rarity';
import {
  clusterCentre,
  distanceBetween,
  indexById,
  type Layout,
  neighboursOf,
  NO_CLUSTER,
  type Point,
  pointAt,
  restrictedTo,
  usualGap,
} from './layout';
import { seededRandom } from './random';

export interface Newcomer {
  readonly id: string;
  /** Nearest first. */
  readonly neighbours: readonly string[];
}

interface Place {
  readonly point: Point;
  readonly cluster: number;
}

const ANCHORS = 5;
const RIM = { least: 0.5, width: 0.12 };

/** Adds notes to the layout, each among its neighbours, or on the rim if it has none. No other note moves. */
export function settle(before: Layout, newcomers: readonly Newcomer[]): Layout {
  if (newcomers.length === 0) return before;
  const arriving = new Set(newcomers.map(({ id }) => id));
  const layout = restrictedTo(before, (id) => !arriving.has(id));
  const ids = [...layout.ids, ...arriving];
  const positions = new Float32Array(ids.length * 3);
  const clusterOf = new Int32Array(ids.length);
  positions.set(layout.positions);
  clusterOf.set(layout.clusterOf);
  const placed = indexById(layout.ids);
  const rim = rimOf(layout);
  for (const { id, neighbours } of newcomers) {
    const anchors = neighbours
      .flatMap((neighbour) => placed.get(neighbour) ?? [])
      .slice(0, ANCHORS)
      .map((index) => ({ point: pointAt(positions, index), cluster: clusterOf[index] ?? NO_CLUSTER }));
    const { point, cluster } = placeAmong(anchors, id, usualGap(ids.length) / 2) ?? placeOnRim(id, rim);
    positions.set(point, placed.size * 3);
    clusterOf[placed.size] = cluster;
    placed.set(id, placed.size);
  }
  return { ...layout, ids, positions, clusterOf };
}

/** These notes, each with the neighbours that the graph gives it. */
export function newcomersIn(graph: NeighbourGraph, ids: readonly string[]): Newcomer[] {
  const rows = indexById(graph.paths);
  return ids.map((id) => {
    const row = rows.get(id);
    return {
      id,
      neighbours: row === undefined ? [] : neighboursOf(graph, row).flatMap(({ index }) => graph.paths[index] ?? []),
    };
  });
}

/** The mean of neighbours in several clusters would be empty space, so the note joins the cluster with most say. */
function placeAmong(anchors: readonly Place[], id: string, gap: number): Place | undefined {
  const votes = new Totals<number>();
  anchors.forEach(({ cluster }, rank) => votes.add(cluster, cluster === NO_CLUSTER ? 0 : 1 / (rank + 1)));
  const [cluster] = votes.ranked()[0] ?? [];
  if (cluster === undefined) return undefined;

  const points = anchors.filter((anchor) => anchor.cluster === cluster).map(({ point }) => point);
  const [x, y, z] = clusterCentre([clusterCentre(points), ...points.slice(0, 1)]);
  const random = seededRandom(id);
  const aside: Point = [random() - 0.5, random() - 0.5, random() - 0.5];
  const scale = gap / (distanceBetween(aside, [0, 0, 0]) || 1);
  return { point: [x + aside[0] * scale, y + aside[1] * scale, z + aside[2] * scale], cluster };
}

/** How far the clusters reach along each axis. */
function rimOf({ positions, clusterOf }: Layout): Point {
  const reach = (axis: number): number =>
    clusterOf.reduce(
      (most, cluster, note) =>
        cluster === NO_CLUSTER ? most : Math.max(most, Math.abs(positions[note * 3 + axis] ?? 0)),
      RIM.least,
    );
  return [reach(0), 0, reach(2)];
}

function placeOnRim(id: string, rim: Point): Place {
  const random = seededRandom(id);
  const [angle, radius] = [random() * 2 * Math.PI, 1 + (random() - 0.5) * RIM.width];
  const point: Point = [
    Math.cos(angle) * radius * rim[0],
    (random() - 0.5) * RIM.width,
    Math.sin(angle) * radius * rim[2],
  ];
  return { point, cluster: NO_CLUSTER };
}
