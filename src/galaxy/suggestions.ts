import { titleOf } from '../markdown/paths';
import type { NeighbourGraph } from '../search/search';
import { neighboursOf } from './layout/layout';

export interface SuggestedPair {
  readonly from: string;
  readonly to: string;
  readonly similarity: number;
}

/** Each note of a pair must be among this many nearest to the other. */
const MUTUAL_RANK = 3;
/** Notes more alike than this are copies, or one template with little filled in. */
const COPY_SIMILARITY = { byMeaning: 0.95, byKeywords: 0.7 };

/** Pairs of notes that are each other's nearest, the most alike first. Some may be linked already. */
export function closePairs(graph: NeighbourGraph): SuggestedPair[] {
  const copies = graph.byMeaning ? COPY_SIMILARITY.byMeaning : COPY_SIMILARITY.byKeywords;
  const pairs = graph.paths.flatMap((from, note) =>
    neighboursOf(graph, note, MUTUAL_RANK)
      .filter(({ index, similarity }) => index > note && similarity < copies)
      .filter(({ index }) => neighboursOf(graph, index, MUTUAL_RANK).some((back) => back.index === note))
      .filter(({ index }) => graph.byMeaning || shareKeyword(graph, note, index))
      .map(({ index, similarity }) => ({ from, to: graph.paths[index] ?? '', similarity })),
  );
  return pairs.filter(({ from, to }) => !namedAlike(from, to)).sort((a, b) => b.similarity - a.similarity);
}

/** As an import or a sync conflict names a copy: with a number added, a last letter or other punctuation. */
function namedAlike(a: string, b: string): boolean {
  const [first = '', second = ''] = [a, b].map((path) =>
    titleOf(path)
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]/gu, ''),
  );
  const [shorter, longer] = first.length < second.length ? [first, second] : [second, first];
  return longer.includes(shorter) && /^\d*[a-z]?$/.test(longer.replace(shorter, ''));
}

function shareKeyword({ keywords }: NeighbourGraph, a: number, b: number): boolean {
  const others = new Set(keywords[b]?.map((word) => word.toLowerCase()));
  return keywords[a]?.some((word) => others.has(word.toLowerCase())) ?? false;
}
