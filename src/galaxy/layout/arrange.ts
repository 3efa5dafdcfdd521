import type { NeighbourGraph } from '../../search/search';
import { clusterNames, type Heading } from './cluster-names';
import { contrastingHues, findClusters, huesInTurn } from './clusters';
import { EMPTY_LAYOUT, type Layout, membersOf, neighbourhoods, NO_CLUSTER } from './layout';
import { Projection } from './projection';
import { newcomersIn, settle } from './settle';
import { spreadClusters } from './spread';

export interface Forming {
  readonly layout: Layout;
  /** From 0 to 1. Only the finished layout has 1. */
  readonly progress: number;
}

const FEWEST_TO_PROJECT = 3;
const STAGES = 30;

/** Lays out every note of the graph afresh, and yields the layout as it forms. Links play no part. */
export function* arrange(graph: NeighbourGraph, headings: readonly Heading[]): Generator<Forming> {
  const { paths: ids, byMeaning } = graph;
  const rows = neighbourhoods(graph);
  const clusterOf = findClusters(rows);
  const members = membersOf(clusterOf);
  if (ids.length < FEWEST_TO_PROJECT || members.length === 0) {
    yield { layout: settle({ ...EMPTY_LAYOUT, byMeaning }, newcomersIn(graph, ids)), progress: 1 };
    return;
  }

  const described = headings.map((heading, note) => ({ ...heading, keywords: graph.keywords[note] ?? [] }));
  const names = clusterNames(described, clusterOf);
  const strays = newcomersIn(
    graph,
    ids.filter((_, note) => clusterOf[note] === NO_CLUSTER),
  );
  const projection = new Projection(rows, clusterOf);
  for (let stage = 1, progress = 0; progress < 1; stage++) {
    while (progress < stage / STAGES) progress = projection.step();
    const positions = spreadClusters(projection.points, members);
    const hues = progress < 1 ? huesInTurn(members) : contrastingHues(positions, members);
    const clusters = hues.map((hue, cluster) => ({ name: names[cluster] ?? '', hue }));
    yield { layout: settle({ ids, positions, clusterOf, clusters, byMeaning }, strays), progress };
  }
}
