import { execSync } from 'node:child_process';
import { parseArgs } from 'node:util';
import { messageOf } from '../../src/text/messages';
import { DEMO_VAULT, ROOT } from '../places';
import { coverageRows } from './coverage-rows';
import { embeddingRows } from './embedding-rows';
import { lineOf, type Row } from './figures';
import { keywordRows } from './keyword-rows';
import { loadRows } from './load-rows';
import { watchMachine } from './machine';
import { restartRows, scaleRows } from './scale-rows';
import { streamingRows } from './streaming-rows';
import { type Note, notesIn } from './vault';
import { vectorRows } from './vector-rows';

const GROUPS: Record<string, (source: readonly Note[]) => AsyncIterable<Row>> = {
  vectors: vectorRows,
  load: loadRows,
  keywords: keywordRows,
  scale: scaleRows,
  restart: restartRows,
  streaming: streamingRows,
  embedding: embeddingRows,
  coverage: coverageRows,
};
/** These run only when named: `scale` holds the rows of `restart`, and `coverage` takes long on a large folder. */
const BY_NAME_ONLY = ['restart', 'coverage'];
const USAGE = `Usage: npm run bench -- [${Object.keys(GROUPS).join('] [')}] [--text <folder of notes>] [--notes <most to take from it>]`;

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    options: { text: { type: 'string' }, notes: { type: 'string' } },
    allowPositionals: true,
  });
  const most = Number(values.notes ?? Infinity);
  if (positionals.some((name) => !(name in GROUPS)) || !(most >= 1)) throw new Error(USAGE);
  const source = notesIn(values.text ?? DEMO_VAULT).slice(0, most);
  if (source.length === 0) throw new Error(`There are no notes in ${values.text}.`);
  execSync('npm run -s build', { cwd: ROOT, stdio: 'inherit' });

  const machine = watchMachine();
  console.log('| What | Measured | Target | Met |\n| --- | --- | --- | --- |');
  for (const [name, rows] of Object.entries(GROUPS)) {
    if (positionals.length > 0 ? !positionals.includes(name) : BY_NAME_ONLY.includes(name)) continue;
    for await (const row of rows(source)) console.log(lineOf(row));
  }
  console.log(`\n${machine()}`);
}

main().catch((error: unknown) => {
  console.error(messageOf(error));
  process.exitCode = 1;
});
