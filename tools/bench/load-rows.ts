import { statSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../places';
import { duration, median, megabytes, repeated, type Row } from './figures';
import { start, withVault } from './plugin-run';
import { multiplied, type Note, probeOf, vaultOf } from './vault';

const NOTES = 500;
const ROUNDS = 5;
const LIMITS = { load: 60, bundle: 5e6 };

/** Each round has a new browser, which has compiled none of the plugin before. */
export async function* loadRows(source: readonly Note[]): AsyncGenerator<Row> {
  const notes = multiplied(source, NOTES);
  const folder = vaultOf(notes);
  const rounds = await repeated(ROUNDS, () => withVault({ folder }, (host) => start(host, probeOf(notes).path)));
  const load = median(rounds.map((round) => round.load));
  const what = 'Evaluate `main.js` and run `onload`';
  yield { what, measured: duration(load), target: `under ${duration(LIMITS.load)}`, met: load < LIMITS.load };
  const waiting = median(rounds.map((round) => round.waiting));
  yield { what: 'Of which waiting for the stand-in’s files', measured: duration(waiting) };
  const { size } = statSync(join(ROOT, 'main.js'));
  yield { what: '`main.js`', measured: megabytes(size), target: 'under 5 MB', met: size < LIMITS.bundle };
}
