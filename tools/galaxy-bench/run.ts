import { execSync } from 'node:child_process';
import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import { messageOf } from '../../src/text/messages';
import { duration, lineOf, rounded, type Row } from '../bench/figures';
import { watchMachine } from '../bench/machine';
import { multiplied, notesIn, vaultOf } from '../bench/vault';
import { DEMO_VAULT, ROOT } from '../places';
import { measureCloseness } from './closeness';
import { measureSpeed, type Opening } from './speed';

const USAGE = 'Usage: npm run bench:galaxy -- [--only speed|closeness] [--notes 10000] [--model] [<vault> …]';
const TARGETS = { firstMs: 30_000, againMs: 1000, taskMs: 50, closeness: 0.5 };

function print(row: Row): void {
  console.log(lineOf(row));
}

async function printCloseness(vaults: readonly string[], withModel: boolean): Promise<void> {
  for (const vault of vaults) {
    const { notes, pairs, asWritten, withoutLinks } = await measureCloseness(vault, withModel);
    const row = (what: string, ratio: number): Row => ({
      what: `${basename(vault)}, ${what}`,
      measured: ratio.toFixed(2),
      target: `${TARGETS.closeness}`,
      met: ratio <= TARGETS.closeness,
    });
    print(row(`${notes} notes: distance of ${pairs} linked pairs over that of random pairs`, asWritten));
    print(row('with every link and its words cut out first', withoutLinks));
  }
}

async function printSpeed(vaults: readonly string[], count: number, withModel: boolean): Promise<void> {
  const source = vaults.flatMap((vault) =>
    notesIn(vault).map((note) => ({ ...note, path: `${basename(vault)}/${note.path}` })),
  );
  if (source.length === 0) throw new Error('There are no notes in these folders.');
  await measureSpeed(vaultOf(multiplied(source, count)), withModel, (opening, first) =>
    openingRows(opening, first).forEach(print),
  );
}

function openingRows(opening: Opening, first: Opening | undefined): Row[] {
  const { name, readyMs, longestMs } = opening;
  const target = first ? TARGETS.againMs : TARGETS.firstMs;
  const detail = first
    ? `${rounded(readyMs / first.readyMs)} of the first`
    : `first stars at ${duration(opening.firstFrameMs)}, ${opening.framesWhileForming} frames while it formed, ` +
      `${duration(opening.workersCpuMs)} of processor time in workers`;
  return [
    {
      what: `${name}, ${opening.stars} stars in ${opening.mostDrawCalls} draw calls`,
      measured: `${duration(readyMs)} (${detail})`,
      target: duration(target),
      met: readyMs <= target,
    },
    {
      what: `${name}: longest task on the UI thread`,
      measured: `${duration(longestMs)} (${opening.longTasks} long); by processor time ${duration(opening.longestCpuMs)}`,
      target: duration(TARGETS.taskMs),
      met: longestMs <= TARGETS.taskMs,
    },
  ];
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    options: {
      only: { type: 'string' },
      notes: { type: 'string', default: '10000' },
      model: { type: 'boolean', default: false },
    },
    allowPositionals: true,
  });
  const vaults = positionals.length > 0 ? positionals : [DEMO_VAULT];
  const groups = Object.entries({
    closeness: () => printCloseness(vaults, values.model),
    speed: () => printSpeed(vaults, Number(values.notes), values.model),
  }).filter(([name]) => (values.only ?? name) === name);
  if (groups.length === 0 || !(Number(values.notes) > 0)) throw new Error(USAGE);
  execSync('npm run -s build', { cwd: ROOT, stdio: 'inherit' });

  const machine = watchMachine();
  console.log('| What | Measured | Target | Met |\n| --- | --- | --- | --- |');
  for (const [, run] of groups) await run();
  console.log(`\n${machine()}, WebGL in software`);
}

main().catch((error: unknown) => {
  console.error(messageOf(error));
  process.exitCode = 1;
});
