import { arrange } from '../../src/galaxy/layout/arrange';
import { type Layout, pointAt } from '../../src/galaxy/layout/layout';
import { seededRandom } from '../../src/galaxy/layout/random';
import { plainKeywordGraph, type PlainNote } from '../../src/search/ranking/keyword-graph';
import type { NeighbourGraph } from '../../src/search/search';

export const TOPICS = {
  bread: 'flour yeast crust oven dough starter knead loaf crumb rye',
  sailing: 'mast keel harbour tide anchor rudder jib knots hull breeze',
  chess: 'pawn gambit bishop rook endgame castling knight tempo queen stalemate',
};

export type Topic = keyof typeof TOPICS;

export function noteAbout(topic: Topic, number: number): PlainNote {
  const random = seededRandom(`${topic}${number}`);
  const words = TOPICS[topic].split(' ').filter(() => random() < 0.6);
  return {
    id: `${topic}/${topic} ${number}.md`,
    title: `${topic} ${number}`,
    text: `This is about the ${words.join(' and the ')}.`,
  };
}

/** Numbers differ between topics, so that no title ties two topics together. */
export function sampleNotes(perTopic: number) {
  return (Object.keys(TOPICS) as Topic[]).flatMap((topic, at) =>
    Array.from({ length: perTopic }, (_, number) => noteAbout(topic, at * perTopic + number)),
  );
}

export function stagesOf(graph: NeighbourGraph) {
  const headings = graph.paths.map((path) => ({ title: path.replace(/^.*\/|\.md$/g, ''), topics: [] }));
  return [...arrange(graph, headings)];
}

export async function layoutOf(notes: readonly PlainNote[]) {
  return stagesOf(await plainKeywordGraph(notes, 15)).at(-1)!.layout;
}

export function placeOf(layout: Layout, id: string) {
  if (!layout.ids.includes(id)) throw new Error(`${id} has no place.`);
  return pointAt(layout.positions, layout.ids.indexOf(id));
}

export function clusterNameOf(layout: Layout, id: string) {
  return layout.clusters[layout.clusterOf[layout.ids.indexOf(id)]]?.name;
}
