import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Lesson, STANDING_NAMES } from '../../src/search/ranking/link-model';
import { SIGNAL_NAMES } from '../../src/search/ranking/signals';
import { ROOT } from '../places';
import { folderAt, runCommand, typedIn } from '../scripts/command-line';
import { fitDefaults, lessonsFrom } from './defaults';
import { loadPeerModel } from './peer-model';

const FILE = join(ROOT, 'src', 'search', 'ranking', 'default-model.json');

runCommand(async (folders) => {
  if (folders.length === 0) throw new Error('Usage: npm run fit:links -- <vault> …');
  const model = await loadPeerModel();
  const lessons: Lesson[] = [];
  for (const folder of folders) lessons.push(...(await lessonsFrom(folderAt(folder, typedIn()), model)));
  const { order, chance } = await fitDefaults(lessons);
  const named = (names: readonly string[], weights: readonly number[]): Record<string, number> =>
    Object.fromEntries(names.map((name, i) => [name, Number(weights[i]?.toFixed(2))]));
  writeFileSync(
    FILE,
    `${JSON.stringify({ order: named(SIGNAL_NAMES, order), chance: named(STANDING_NAMES, chance) }, null, 2)}\n`,
  );
  console.log(`Fitted to ${lessons.length} lessons, and written to ${FILE}.`);
});
