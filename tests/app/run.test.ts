import { Run, Runs, unlessCancelled } from '../../src/app/run';

test('switching off cancels the runs under way, and any that start later', async () => {
  const runs = new Runs();
  const forEver = async ({ signal }) => unlessCancelled(new Promise(() => {}), signal).then(() => signal.aborted);
  const first = runs.carryOut(new Run(), forEver);
  expect(runs.active.value).toHaveLength(1);
  runs.close();
  expect(await Promise.all([first, runs.carryOut(new Run(), forEver)])).toEqual([true, true]);
  expect(runs.active.value).toEqual([]);
});

test('a remark that comes twice is kept once', () => {
  const run = new Run();
  for (const line of ['Waiting.', 'Another model stood in.', 'Waiting.']) run.onRemark(line);
  expect(run.progress.value.remarks).toEqual(['Another model stood in.', 'Waiting.']);
});
