import { plainKeywordGraph, type PlainNote } from '../../search/ranking/keyword-graph';
import type { NeighbourGraph } from '../../search/search';
import { arrange } from './arrange';
import type { Heading } from './cluster-names';
import { NEIGHBOURS } from './layout';

/** An index's graph with a heading for each path, or notes that have no index. */
export type LayoutRequest =
  { readonly graph: NeighbourGraph; readonly headings: readonly Heading[] } | { readonly notes: readonly PlainNote[] };

self.onmessage = async ({ data }: MessageEvent<LayoutRequest>): Promise<void> => {
  const graph = 'graph' in data ? data.graph : await plainKeywordGraph(data.notes, NEIGHBOURS);
  const headings = 'graph' in data ? data.headings : data.notes.map(({ title }) => ({ title, topics: [] }));
  for (const forming of arrange(graph, headings)) self.postMessage(forming);
};
