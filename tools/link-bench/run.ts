import { statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { DEFAULT_MODEL, type Lesson, type LinkModel } from '../../src/search/ranking/link-model';
import { folderAt, runCommand, typedIn } from '../scripts/command-line';
import { BenchIndex } from './bench-index';
import { type Mode, MODES } from './cases';
import { fitDefaults, lessonsFrom } from './defaults';
import { loadPeerModel, type PeerModel } from './peer-model';
import { PEER_RECIPES } from './peer-recipes';
import { cliRanking, peerRanking, signalSteps, tfIdfRanking } from './rankings';
import { freshShareOf, ownTrial, type Ranking, type Score, scriptedTrial, type Trial } from './scorer';
import { meanOf, type Results, tableOf } from './table';

const GROUPS = ['tfidf', 'peers', 'signals', 'no-model', 'model'];
/** These download nothing, and take a minute or so. */
const QUICK_GROUPS = ['tfidf', 'no-model'];
const OPTIONS = {
  only: { type: 'string' },
  modes: { type: 'string' },
  'held-out': { type: 'boolean' },
  cli: { type: 'boolean' },
} as const;
const USAGE = `Usage: npm run bench:links -- [--only=${GROUPS.join(',')}] [--modes=${MODES.join(',')}] [--held-out | --cli] [<scorer>] <vault> …`;
const WITH_MODEL = 'Ours with the on-device model';

interface Plan {
  readonly vaults: readonly string[];
  readonly scorer?: string;
  readonly groups: readonly string[];
  readonly modes: readonly Mode[];
  /** Whether ours is the built plugin, in a browser. */
  readonly isBuilt: boolean;
  /** For each vault, the defaults that the others give. */
  readonly heldOut?: readonly LinkModel[];
}

let loading: Promise<PeerModel> | undefined;
const embedder = (): Promise<PeerModel> => (loading ??= loadPeerModel());

runCommand(async (args) => {
  const plan = await planFrom(args);
  for (const mode of plan.modes) {
    const results = new Map<string, Score[]>();
    for (const [index, vault] of plan.vaults.entries()) {
      const trial = plan.scorer ? scriptedTrial(plan.scorer, vault, mode) : ownTrial(vault, mode);
      if (trial.queries.length === 0) throw new Error(`${vault} has no linked notes to ask about.`);
      for await (const [method, ranking] of rankingsOf(trial, plan, plan.heldOut?.[index])) {
        const score = trial.score(ranking);
        results.set(method, [...(results.get(method) ?? []), score]);
        const figures = { ...score, ...(mode === 'fresh' && { freshInTopFive: freshShareOf(ranking) }) };
        console.error(`${basename(vault)}, ${mode}, ${method}: ${JSON.stringify(figures, rounded)}`);
      }
    }
    const names = plan.vaults.map((vault) => basename(vault));
    console.log(`${tableOf(`nDCG@10, ${mode}`, names, results)}\n${leadOverPeers(results)}`);
  }
});

async function planFrom(args: string[]): Promise<Plan> {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const first = resolve(typedIn(), positionals[0] ?? '');
  const scorer = statSync(first, { throwIfNoEntry: false })?.isFile() ? first : undefined;
  const vaults = positionals.slice(scorer ? 1 : 0).map((folder) => folderAt(folder, typedIn()));
  const groups = values.only?.split(',') ?? (scorer ? GROUPS : QUICK_GROUPS);
  const asked: readonly string[] = values.modes?.split(',') ?? MODES;
  const modes = MODES.filter((mode) => asked.includes(mode));
  if (vaults.length === 0 || modes.length < asked.length || groups.some((group) => !GROUPS.includes(group)))
    throw new Error(USAGE);
  if (values['held-out'] && (values.cli || vaults.length < 2))
    throw new Error('--held-out needs two vaults or more, and no --cli.');
  return {
    vaults,
    scorer,
    groups,
    modes,
    isBuilt: values.cli ?? false,
    heldOut: values['held-out'] ? await heldOutDefaults(vaults) : undefined,
  };
}

async function heldOutDefaults(vaults: readonly string[]): Promise<LinkModel[]> {
  const lessons: Lesson[][] = [];
  for (const vault of vaults) lessons.push(await lessonsFrom(vault, await embedder()));
  return Promise.all(lessons.map((own) => fitDefaults(lessons.filter((other) => other !== own).flat())));
}

async function* rankingsOf(
  trial: Trial,
  { groups, isBuilt }: Plan,
  heldOut?: LinkModel,
): AsyncGenerator<[method: string, ranking: Ranking]> {
  if (groups.includes('tfidf')) yield ['TF-IDF', trial.tfIdf?.() ?? tfIdfRanking(trial)];
  for (const [peer, recipe] of groups.includes('peers') ? Object.entries(PEER_RECIPES) : []) {
    yield [peer, await peerRanking(trial, recipe, await embedder())];
  }
  const index = new BenchIndex(trial.notes);
  for (const [step, model] of groups.includes('signals') ? signalSteps() : [])
    yield [step, await index.rank(trial.queries, model)];
  for (const group of ['no-model', 'model'].filter((one) => groups.includes(one))) {
    const method = group === 'model' ? WITH_MODEL : 'Ours without a model';
    if (isBuilt) {
      yield [method, cliRanking(trial, group === 'model' ? [] : ['--no-model'])];
      continue;
    }
    if (group === 'model') await index.embedWith(await embedder());
    const defaults = heldOut ?? DEFAULT_MODEL;
    yield [`${method}, before learning`, await index.rank(trial.queries, defaults)];
    yield [method, await index.rank(trial.queries, await index.adapt(defaults))];
  }
}

function rounded(_key: string, value: unknown): unknown {
  return typeof value === 'number' ? Number(value.toFixed(3)) : value;
}

function leadOverPeers(results: Results): string {
  const [ours, ...peers] = [WITH_MODEL, ...Object.keys(PEER_RECIPES)].map((method) =>
    meanOf(results.get(method) ?? [], 'ndcg10'),
  );
  const lead = (ours ?? NaN) / Math.max(...peers);
  return Number.isFinite(lead) ? `\nWith the model, ours is ${lead.toFixed(2)} times the better peer recipe.\n` : '';
}
