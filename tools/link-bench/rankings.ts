import { execFileSync } from 'node:child_process';
import { splitFrontmatter } from '../../src/markdown/frontmatter';
import { titleOf } from '../../src/markdown/paths';
import { DEFAULT_MODEL, type LinkModel } from '../../src/search/ranking/link-model';
import { SIGNAL_KINDS, SIGNAL_NAMES } from '../../src/search/ranking/signals';
import { Totals } from '../../src/text/rarity';
import { wordsOf } from '../../src/text/words';
import { ROOT } from '../places';
import { TSX } from '../scripts/run-node';
import { cosineOf } from './bench-index';
import type { PeerModel } from './peer-model';
import type { Recipe } from './peer-recipes';
import { LARGEST_OUTPUT, LIST_LENGTH, type Ranking, rankingIn, type Suggested, type Trial } from './scorer';

const STEPS = {
  words: 'Words alone',
  names: '+ titles and aliases',
  graph: '+ the link graph',
  filing: '+ folder, date and tags',
} as const;

/** The default model with one kind of signal after another. The weights are not fitted again. */
export function signalSteps(): [name: string, model: LinkModel][] {
  const used = new Set<string>();
  return (Object.keys(STEPS) as (keyof typeof STEPS)[]).map((kind) => {
    for (const name of SIGNAL_KINDS[kind]) used.add(name);
    const order = SIGNAL_NAMES.map((name, i) => (used.has(name) ? (DEFAULT_MODEL.order[i] ?? 0) : 0));
    return [STEPS[kind], { ...DEFAULT_MODEL, order }];
  });
}

/** The built plugin, in a browser. */
export function cliRanking(trial: Trial, flags: readonly string[]): Ranking {
  const words = [TSX, 'tools/scripts/cli.ts', ...flags, trial.folder(), 'related', 'all'];
  const all = rankingIn(
    execFileSync(process.execPath, words, { cwd: ROOT, encoding: 'utf8', maxBuffer: LARGEST_OUTPUT }),
  );
  return new Map(trial.queries.map((path) => [path, all.get(path) ?? []]));
}

const TF_IDF_CONFIDENT = 3;

/** The textbook baseline: the cosine of title and body, with the logarithm of each word's count. */
export function tfIdfRanking({ notes, queries }: Trial): Ranking {
  const counts = [...notes].map(([path, text]) => {
    const words = wordsOf(`${titleOf(path)} ${splitFrontmatter(text).body}`.replace(/https?:\/\/\S+/g, ''));
    return { path, words: Totals.counting(words) };
  });
  const users = Totals.counting(counts.flatMap(({ words }) => [...words.keys()]));
  const vectors = new Map(
    counts.map(({ path, words }) => {
      const weights = [...words].map(
        ([word, count]) => [word, Math.log(Math.E * count) * Math.log(notes.size / users.of(word))] as const,
      );
      const length = Math.sqrt(weights.reduce((sum, [, weight]) => sum + weight ** 2, 0)) || 1;
      return [path, new Map(weights.map(([word, weight]) => [word, weight / length]))];
    }),
  );
  const cosine = (a: Map<string, number>, b: Map<string, number>): number => {
    if (a.size > b.size) return cosine(b, a);
    let sum = 0;
    for (const [word, weight] of a) sum += weight * (b.get(word) ?? 0);
    return sum;
  };
  const listFor = (path: string): Suggested[] =>
    nearestTo(path, vectors, cosine).map((one, rank) => ({ ...one, confident: rank < TF_IDF_CONFIDENT }));
  return new Map(queries.map((path) => [path, listFor(path)]));
}

export async function peerRanking({ notes, queries }: Trial, recipe: Recipe, model: PeerModel): Promise<Ranking> {
  const embedded = new Map<string, Float32Array[]>();
  for (const [path, markdown] of notes) {
    const vectors: Float32Array[] = [];
    for (const tokens of recipe(path, markdown, model.tokenise)) vectors.push(await model.embed(tokens));
    if (vectors.length > 0) embedded.set(path, vectors);
  }
  return new Map(queries.map((path) => [path, nearestTo(path, embedded, bestPair)]));
}

function nearestTo<Form>(
  query: string,
  notes: ReadonlyMap<string, Form>,
  likeness: (a: Form, b: Form) => number,
): Suggested[] {
  const own = notes.get(query);
  if (!own) return [];
  return [...notes]
    .filter(([path]) => path !== query)
    .map(([path, other]) => ({ path, score: likeness(own, other) }))
    .sort((a, b) => b.score - a.score)
    .slice(0, LIST_LENGTH);
}

function bestPair(these: readonly Float32Array[], those: readonly Float32Array[]): number {
  let best = -1;
  for (const a of these) for (const b of those) best = Math.max(best, cosineOf(a, b));
  return best;
}
