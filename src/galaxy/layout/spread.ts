import { clusterCentre, distanceBetween, type Point, pointAt, reachOf, usualGap } from './layout';
import { seededRandom } from './random';

/** The room that a cluster or a note takes in the plane of the galaxy. */
interface Disc {
  x: number;
  z: number;
  readonly radius: number;
}

/** The share of the unit circle that the discs cover together. */
const COVER = 0.62;
const ROUNDS = 240;
/** The pull to the core is stronger across the galaxy than along it, for a shape that suits a screen. */
const GRAVITY = { x: 0.035, z: 0.045 };
/** This share of a cluster's notes lie in its body. The others trail out of it. */
const BODY = { share: 0.75, radius: 0.74, trail: 0.6 };
const THICKNESS = 0.7;
/** UMAP stacks notes that are almost the same. They are scattered by up to this many gaps, so that each shows. */
const SCATTER = 0.9;
/** Up to this many, notes carry their titles, and each gets a disc of its own instead. */
const FEW_NOTES = 150;
const APART = { radius: 0.42, rounds: 8, thickness: 0.5 };

/**
 * UMAP says which clusters are neighbours and where a note lies in its own, but its sizes and gaps mean nothing:
 * it heaps most notes together and throws a few far out. So each cluster gets room by its size, beside the others.
 */
export function spreadClusters(points: readonly Point[], clusters: readonly (readonly number[])[]): Float32Array {
  const clouds = clusters.map((members) => members.map((note): Point => points[note] ?? [0, 0, 0]));
  const discs = centred(packed(discsFor(clouds)));
  const positions = new Float32Array(points.length * 3);
  discs.forEach((disc, cluster) => {
    fitted(clouds[cluster] ?? [], disc).forEach((point, at) =>
      positions.set(point, (clusters[cluster]?.[at] ?? 0) * 3),
    );
  });
  return points.length <= FEW_NOTES ? keptApart(positions) : scattered(positions);
}

function scattered(positions: Float32Array): Float32Array {
  const random = seededRandom('scatter');
  const reach = SCATTER * usualGap(positions.length / 3);
  return positions.map((coordinate) => coordinate + (random() - random()) * reach);
}

function keptApart(positions: Float32Array): Float32Array {
  const count = positions.length / 3;
  const points = Array.from({ length: count }, (_, note) => pointAt(positions, note));
  const discs = points.map(([x, , z]) => ({ x, z, radius: APART.radius * usualGap(count) }));
  for (let round = 0; round < APART.rounds; round++) partAll(discs);
  return new Float32Array(discs.flatMap(({ x, z }, note) => [x, (points[note]?.[1] ?? 0) * APART.thickness, z]));
}

/** A disc at each cluster's centre, turned so that they stretch furthest along x. */
function discsFor(clouds: readonly (readonly Point[])[]): Disc[] {
  const centres = clouds.map(clusterCentre);
  const core = clusterCentre(centres);
  const reach = reachOf(centres, core, 0.5) || 1;
  const total = clouds.reduce((sum, { length }) => sum + length, 0);
  const offsets = centres.map(([x, , z]) => ({ x: (x - core[0]) / reach, z: (z - core[2]) / reach }));
  const angle = longAxisAngle(offsets);
  return offsets.map(({ x, z }, cluster) => ({
    x: x * Math.cos(angle) + z * Math.sin(angle),
    z: z * Math.cos(angle) - x * Math.sin(angle),
    radius: Math.sqrt((COVER * (clouds[cluster]?.length ?? 0)) / total),
  }));
}

function longAxisAngle(offsets: readonly Pick<Disc, 'x' | 'z'>[]): number {
  const covariance = offsets.reduce((sum, { x, z }) => sum + x * z, 0);
  const excess = offsets.reduce((sum, { x, z }) => sum + x * x - z * z, 0);
  return Math.atan2(2 * covariance, excess) / 2;
}

function packed(discs: readonly Disc[]): readonly Disc[] {
  for (let round = 1; round <= ROUNDS; round++) {
    for (const disc of discs) {
      disc.x *= 1 - GRAVITY.x * (1 - round / ROUNDS);
      disc.z *= 1 - GRAVITY.z * (1 - round / ROUNDS);
    }
    partAll(discs);
  }
  return discs;
}

function centred(discs: readonly Disc[]): Disc[] {
  const middle = (axis: 'x' | 'z'): number =>
    (Math.min(...discs.map((disc) => disc[axis] - disc.radius)) +
      Math.max(...discs.map((disc) => disc[axis] + disc.radius))) /
    2;
  const [x, z] = [middle('x'), middle('z')];
  return discs.map((disc) => ({ ...disc, x: disc.x - x, z: disc.z - z }));
}

function partAll(discs: readonly Disc[]): void {
  discs.forEach((disc, at) => discs.slice(0, at).forEach((other) => part(disc, other)));
}

function part(a: Disc, b: Disc): void {
  const [x, z] = [a.x - b.x || 1e-6, a.z - b.z];
  const room = a.radius + b.radius;
  const overlap = room / Math.sqrt(x * x + z * z) - 1;
  if (overlap <= 0) return;
  const [ofA, ofB] = [(overlap * b.radius) / room, (overlap * a.radius) / room];
  [a.x, a.z, b.x, b.z] = [a.x + x * ofA, a.z + z * ofA, b.x - x * ofB, b.z - z * ofB];
}

function fitted(cloud: readonly Point[], disc: Disc): Point[] {
  const centre = clusterCentre(cloud);
  const body = reachOf(cloud, centre, BODY.share) || 1;
  return cloud.map((point) => {
    const out = distanceBetween(point, centre) / body;
    const drawnIn = out > 1 ? (1 + BODY.trail * Math.tanh((out - 1) / BODY.trail)) / out : 1;
    const scale = (disc.radius * BODY.radius * drawnIn) / body;
    const [x, y, z] = [point[0] - centre[0], point[1] - centre[1], point[2] - centre[2]];
    return [disc.x + x * scale, y * scale * THICKNESS, disc.z + z * scale];
  });
}
