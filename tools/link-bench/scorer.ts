import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { CACHE } from '../places';
import { type Case, FRESH_FOLDER, LinkedVault, type Mode, notesIn } from './cases';

/** For each note that was asked about, the notes suggested, best first. */
export type Ranking = ReadonlyMap<string, readonly Suggested[]>;

export interface Suggested {
  readonly path: string;
  readonly confident?: boolean;
}

export interface Score {
  readonly ndcg10: number;
  readonly confidentPerNote: number;
  readonly confidentPrecision: number;
}

/** One vault in one mode, and the means to score a ranking of it. */
export interface Trial {
  readonly notes: ReadonlyMap<string, string>;
  readonly queries: readonly string[];
  score(ranking: Ranking): Score;
  /** The notes as files, for the built plugin. */
  folder(): string;
  /** The baseline, if the scorer has its own. */
  tfIdf?(): Ranking;
}

export const LARGEST_OUTPUT = 1 << 30;
export const LIST_LENGTH = 10;

export function scoreOf({ answers }: Pick<Case, 'answers'>, ranking: Ranking): Score {
  const gainOf = (hits: readonly boolean[]): number =>
    hits.reduce((sum, hit, i) => sum + Number(hit) / Math.log2(i + 2), 0);
  let [ndcg, confident, right] = [0, 0, 0];
  for (const [path, wanted] of answers) {
    const list = (ranking.get(path) ?? []).slice(0, LIST_LENGTH);
    ndcg += gainOf(list.map((one) => wanted.includes(one.path))) / gainOf(wanted.slice(0, LIST_LENGTH).map(() => true));
    confident += list.filter((one) => one.confident).length;
    right += list.filter((one) => one.confident && wanted.includes(one.path)).length;
  }
  return {
    ndcg10: ndcg / answers.size,
    confidentPerNote: confident / answers.size,
    confidentPrecision: right / (confident || 1),
  };
}

/** The share of the first five suggestions that are other new Zettels. */
export function freshShareOf(ranking: Ranking): number {
  const heads = [...ranking.values()].flatMap((list) => list.slice(0, 5));
  return heads.filter(({ path }) => path.startsWith(FRESH_FOLDER)).length / (heads.length || 1);
}

export function ownTrial(source: string, mode: Mode): Trial {
  const made = new LinkedVault(notesIn(source)).caseFor(mode);
  const folder = (): string => {
    const vault = join(emptyFolderFor(source), 'vault');
    for (const [path, text] of made.notes) {
      mkdirSync(dirname(join(vault, path)), { recursive: true });
      writeFileSync(join(vault, path), text);
    }
    return vault;
  };
  return { notes: made.notes, queries: [...made.answers.keys()], score: (ranking) => scoreOf(made, ranking), folder };
}

/** `script` is a Node script that answers `prepare <vault> <case> <mode>`, `tfidf <case>` and `score <case>`. */
export function scriptedTrial(script: string, source: string, mode: Mode): Trial {
  const run = (words: readonly string[], input = ''): string =>
    execFileSync(process.execPath, [script, ...words], {
      input,
      encoding: 'utf8',
      maxBuffer: LARGEST_OUTPUT,
      stdio: 'pipe',
    });
  const folder = emptyFolderFor(source);
  run(['prepare', source, folder, mode]);
  const lines = (ranking: Ranking): string =>
    [...ranking].map(([path, related]) => JSON.stringify({ path, related })).join('\n');
  return {
    notes: notesIn(join(folder, 'vault')),
    queries: readFileSync(join(folder, 'queries.txt'), 'utf8').split('\n').filter(Boolean),
    score: (ranking) => JSON.parse(run(['score', folder], lines(ranking))) as Score,
    folder: () => join(folder, 'vault'),
    tfIdf: () => rankingIn(run(['tfidf', folder])),
  };
}

/** Reads what `cli related all` prints. */
export function rankingIn(lines: string): Ranking {
  const rows = lines
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line) as { path: string; related: Suggested[] });
  return new Map(rows.map(({ path, related }) => [path, related]));
}

/** All modes of a vault use one folder, so that the cli embeds only the passages that differ. */
function emptyFolderFor(source: string): string {
  const folder = join(CACHE, 'link-bench', basename(source));
  rmSync(folder, { recursive: true, force: true });
  return folder;
}
