import { pacer } from '../../state/scheduling';
import { centreOf } from '../ranking/meaning';
import type { NeighbourGraph } from '../search';
import { lengthOf, quantise, VectorTable } from '../vectors/vector-table';

export interface GraphSources {
  readonly paths: readonly string[];
  readonly dimensions: number;
  vectorsOf(path: string): readonly Int8Array[];
  keywordsOf(path: string): string[];
}

/** Each note's nearest notes, by the mean of its passages. A note with no vectors has no neighbours. */
export async function meaningGraph(
  notes: GraphSources,
  k: number,
  kernel: WebAssembly.Module,
): Promise<NeighbourGraph> {
  const { paths, dimensions } = notes;
  const pause = pacer();
  const table = new VectorTable(dimensions, kernel);
  const keywords: string[][] = [];
  const embedded: number[] = [];
  table.reserve(paths.length);
  for (const [row, path] of paths.entries()) {
    keywords.push(notes.keywordsOf(path));
    const vectors = notes.vectorsOf(path);
    if (vectors.length === 0) continue;
    const mean = quantise(centreOf(vectors));
    table.write(row, mean, [lengthOf(mean)]);
    embedded.push(row);
    await pause();
  }

  const neighbours = new Int32Array(paths.length * k).fill(-1);
  const similarities = new Float32Array(paths.length * k);
  for (const note of embedded) {
    table
      .nearest(table.read(note), k, (row) => row !== note)
      ?.forEach(({ row, similarity }, rank) => {
        neighbours[note * k + rank] = row;
        similarities[note * k + rank] = Math.min(1, Math.max(0, similarity));
      });
    await pause();
  }
  return { paths, k, neighbours, similarities, keywords, byMeaning: true };
}
