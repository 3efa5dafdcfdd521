import { duration, median, repeated, rounded, type Row } from './figures';
import { withPage } from './peer-page';
import { start, withVault } from './plugin-run';
import { multiplied, type Note, probeOf, vaultOf } from './vault';

const NOTES = 5000;
const ROUNDS = 3;
const LIMIT_MS = 5000;
const SHARE_OF_PEER = 0.7;

declare const bench: typeof import('./pages/minisearch');

/** A fresh install beside MiniSearch. They take turns, each in a new browser. */
export async function* keywordRows(source: readonly Note[]): AsyncGenerator<Row> {
  const notes = multiplied(source, NOTES);
  const folder = vaultOf(notes);
  const { path } = probeOf(notes);
  const rounds = await repeated(ROUNDS, async () => ({
    ours: (await withVault({ folder }, (host) => start(host, path))).results,
    peer: await withPage('minisearch', (page) =>
      page.evaluate(([text, query]) => bench.measure(JSON.parse(text), query), [JSON.stringify(notes), path] as const),
    ),
  }));
  const [ours, peer] = [median(rounds.map(({ ours }) => ours)), median(rounds.map(({ peer }) => peer))];
  const what = 'First keyword results, fresh install, 5,000 notes';
  yield { what, measured: duration(ours), target: 'under 5 s', met: ours < LIMIT_MS };
  yield { what: 'MiniSearch on the same text, split the same way', measured: duration(peer) };
  const share = median(rounds.map((round) => round.ours / round.peer));
  yield {
    what: 'Ours over MiniSearch’s',
    measured: rounded(share),
    target: `${SHARE_OF_PEER}`,
    met: share <= SHARE_OF_PEER,
  };
}
