import { type Analysis, analyseNote, embeddingInputs } from '../../src/search/ranking/analyse-note';
import { type MeaningOf, modelFor } from '../../src/search/ranking/exercises';
import type { LinkModel } from '../../src/search/ranking/link-model';
import { noteAt } from '../../src/search/ranking/note';
import { Ranker } from '../../src/search/ranking/ranker';
import type { PeerModel } from './peer-model';
import type { Ranking, Suggested } from './scorer';

/** What the plugin gives its model, less the start and end marks. */
const MOST_TOKENS = 254;

/** The cases of one vault have most of their notes in common. */
const analyses = new Map<string, Analysis>();

function analysed(markdown: string): Analysis {
  const analysis = analyses.get(markdown) ?? analyseNote(markdown);
  analyses.set(markdown, analysis);
  return analysis;
}

/** The plugin's ranker in this process, where its model can be changed. */
export class BenchIndex {
  readonly ranker = new Ranker();
  meaningOf: MeaningOf = () => undefined;

  constructor(private readonly notes: ReadonlyMap<string, string>) {
    for (const [path, markdown] of notes) this.ranker.set(noteAt(path, analysed(markdown).facts));
  }

  async embedWith(model: PeerModel): Promise<this> {
    const vectors = new Map<string, Float32Array[]>();
    for (const [path, markdown] of this.notes) {
      const own: Float32Array[] = [];
      for (const { title, text } of embeddingInputs(path, analysed(markdown), { englishOnly: true })) {
        own.push(await model.embed(model.tokenise(title ? `${title}. ${text}` : text).slice(0, MOST_TOKENS)));
      }
      vectors.set(path, own);
    }
    const passages = [...vectors].flatMap(([path, own]) => own.map((vector) => ({ path, vector })));
    const vectorsOf = (path: string): Float32Array[] => vectors.get(path) ?? [];
    const nearest = (query: Float32Array, count: number): string[] => {
      const near = passages.map(({ path, vector }) => ({ path, cosine: cosineOf(query, vector) }));
      return near
        .sort((a, b) => b.cosine - a.cosine)
        .slice(0, count)
        .map(({ path }) => path);
    };
    this.meaningOf = (path) =>
      vectorsOf(path).length > 0 ? { query: vectorsOf(path), vectorsOf, nearest } : undefined;
    return this;
  }

  adapt(defaults: LinkModel): Promise<LinkModel> {
    return modelFor(this.ranker.catalogue, {}, { meaningOf: this.meaningOf, defaults });
  }

  async rank(queries: readonly string[], model: LinkModel): Promise<Ranking> {
    this.ranker.model = model;
    const ranking = new Map<string, Suggested[]>();
    for (const path of queries) {
      const sources = { passagesOf: () => Promise.resolve([]), meaning: this.meaningOf(path) };
      ranking.set(path, await this.ranker.related({ path }, sources));
    }
    return ranking;
  }
}

/** Its own loop, since one that sees only this type of array runs several times faster. */
export function cosineOf(unit: Float32Array, other: Float32Array): number {
  let sum = 0;
  for (let i = 0; i < unit.length; i++) sum += (unit[i] ?? 0) * (other[i] ?? 0);
  return sum;
}
