import { execSync } from 'node:child_process';
import { parseArgs } from 'node:util';
import { messageOf } from '../../src/text/messages';
import { DEMO_VAULT, ROOT } from '../places';
import { embeddingRows } from './embedding-rows';
import { lineOf, type Row } from './figures';
import { keywordRows } from './keyword-rows';
import { watchMachine } from './machine';
import { scaleRows } from './scale-rows';
import { streamingRows } from './streaming-rows';
import { type Note, notesIn } from './vault';
import { vectorRows } from './vector-rows';

const GROUPS: Record<string, (source: readonly Note[]) => AsyncIterable<Row>> = {
  vectors: vectorRows,
  keywords: keywordRows,
  scale: scaleRows,
  streaming: streamingRows,
  embedding: embeddingRows,
};
const USAGE = `Usage: npm run bench -- [${Object.keys(GROUPS).join('] [')}] [--text <folder of notes>]`;

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({ options: { text: { type: 'string' } }, allowPositionals: true });
  if (positionals.some((name) => !(name in GROUPS))) throw new Error(USAGE);
  const source = notesIn(values.text ?? DEMO_VAULT);
  if (source.length === 0) throw new Error(`There are no notes in ${values.text}.`);
  execSync('npm run -s build', { cwd: ROOT, stdio: 'inherit' });

  const machine = watchMachine();
  console.log('| What | Measured | Target | Met |\n| --- | --- | --- | --- |');
  for (const [name, rows] of Object.entries(GROUPS)) {
    if (positionals.length > 0 && !positionals.includes(name)) continue;
    for await (const row of rows(source)) console.log(lineOf(row));
  }
  console.log(`\n${machine()}`);
}

main().catch((error: unknown) => {
  console.error(messageOf(error));
  process.exitCode = 1;
});
