import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Driver } from '../host/driver';
import { duration, median, megabytes, quantile, repeated, rounded, type Row } from './figures';
import { startMadeUpService } from './made-up-service';
import { residentBytes, type Start, start, withVault } from './plugin-run';
import { multiplied, type Note, probeOf, vaultOf } from './vault';

const [SMALL, LARGE] = [5000, 50_000];
const QUERIES = 200;
const EDITS = 15;
const LIMITS = { query: 50, restart: 1000, memory: 200e6, growth: 12, flat: 1.5 };

interface ScaleFigures {
  readonly fresh: Start;
  readonly passages: number;
  readonly restart: Start;
  readonly reads: number;
  readonly embeds: number;
  readonly memory: number;
  readonly query: number;
  readonly save: number;
}

/** As the Related view asks: by path, with the editor's text. */
function timeQuery({ page }: Driver, { path, text }: Note): Promise<number> {
  return page.evaluate(
    async (flags) => {
      const begun = performance.now();
      await window.standIn.cli('related', flags);
      return performance.now() - begun;
    },
    { path, text },
  );
}

/** From the moment the vault has the new text until the index has it on disk. */
function timeSave({ page }: Driver, note: Note): Promise<number> {
  return page.evaluate(async ({ path, text }) => {
    const { vault } = window.standIn.app;
    await vault.adapter.write(path, text);
    const begun = performance.now();
    await window.standIn.cli('status', {});
    return performance.now() - begun;
  }, note);
}

async function measure(notes: readonly Note[]): Promise<ScaleFigures> {
  const service = await startMadeUpService();
  const stateFolder = mkdtempSync(join(tmpdir(), 'zettel-bench-'));
  const options = { folder: vaultOf(notes), stateFolder, settings: service.settings };
  const probe = probeOf(notes);
  try {
    const fresh = await withVault(options, (host) => start(host, probe.path));
    const passages = service.embedded();
    return await withVault(options, async (host) => {
      const before = await residentBytes(host);
      const restart = await start(host, probe.path);
      const [reads, embeds] = [(await host.reads()).length, service.embedded() - passages];
      const sample = notes.filter((_, index) => index % (notes.length / QUERIES) === 0);
      const query = quantile(await repeated(QUERIES, (n) => timeQuery(host, sample[n] as Note)), 0.95);
      const memory = (await residentBytes(host)) - before;
      const edit = (round: number): Promise<number> =>
        timeSave(host, { ...probe, text: `${probe.text} Edit ${round}.` });
      const save = median(await repeated(EDITS, edit).finally(() => timeSave(host, probe)));
      return { fresh, passages, restart, reads, embeds, memory, query, save };
    });
  } finally {
    service.close();
    rmSync(stateFolder, { recursive: true, force: true, maxRetries: 5 });
  }
}

/** Each row has a figure for each size of vault. */
async function* rowsAt(source: readonly Note[], sizes: readonly number[]): AsyncGenerator<Row> {
  const runs = await repeated(sizes.length, (run) => measure(multiplied(source, sizes[run] ?? 0)));
  type Pick = (figures: ScaleFigures) => number;
  const each = (what: string, pick: Pick, show = duration): Row => ({
    what,
    measured: runs.map((run) => show(pick(run))).join(' / '),
  });
  const under = (what: string, pick: Pick, limit: number, show = duration): Row => ({
    ...each(what, pick, show),
    target: `under ${show(limit)}`,
    met: runs.every((run) => pick(run) < limit),
  });
  const none = (what: string, pick: Pick): Row => ({ ...under(what, pick, 1, rounded), target: 'none' });
  const growing = (what: string, pick: Pick, target: string, times: number): Row => {
    const [small = 0, large] = runs.map(pick);
    return large === undefined ? each(what, pick) : { ...each(what, pick), target, met: large < small * times };
  };

  yield each(`Passages in ${sizes.map(rounded).join(' / ')} notes`, ({ passages }) => passages, rounded);
  yield growing('First index, vectors included', ({ fresh }) => fresh.results, 'about 10× at most', LIMITS.growth);
  yield none('Tasks over 50 ms while indexing', ({ fresh }) => fresh.longTasks.length);
  yield under('Restart, to results', ({ restart }) => restart.results, LIMITS.restart);
  yield none('Tasks over 50 ms at a restart', ({ restart }) => restart.longTasks.length);
  yield none('Notes read and passages embedded at a restart', ({ reads, embeds }) => reads + embeds);
  yield under('Whole `related` query, p95', ({ query }) => query, LIMITS.query);
  yield growing('Read, analyse, embed and save one changed note', ({ save }) => save, 'flat', LIMITS.flat);
  yield under('Memory, without the model', ({ memory }) => memory, LIMITS.memory, megabytes);
}

/** The built plugin on a small and a large vault of real text, with made-up vectors. */
export function scaleRows(source: readonly Note[]): AsyncGenerator<Row> {
  return rowsAt(source, [SMALL, LARGE]);
}

/** The large vault alone. */
export function restartRows(source: readonly Note[]): AsyncGenerator<Row> {
  return rowsAt(source, [LARGE]);
}
