import { Inquiry } from '../../src/search/ranking/candidates';
import { fieldFor } from '../../src/search/ranking/field';
import { learnFrom, type Lesson, lessonOf, type LinkModel, STANDING_NAMES } from '../../src/search/ranking/link-model';
import { SIGNAL_NAMES } from '../../src/search/ranking/signals';
import { BenchIndex } from './bench-index';
import { type Case, LinkedVault, type Mode, MODES, notesIn } from './cases';
import type { PeerModel } from './peer-model';

/** Each vault counts as so many notes, whatever its size. */
const WEIGHTS: Readonly<Record<Mode, number>> = { fresh: 200, unnamed: 100, named: 100 };
const MOST_DRAWS = 5;
const NO_MODEL: LinkModel = { order: SIGNAL_NAMES.map(() => 0), chance: STANDING_NAMES.map(() => 0) };
/** Too few of the vaults have daily notes to fit this. They touch on everything, so they start a little behind. */
const DAILY_NOTE = -0.5;
const TRUST = { order: 15, chance: 0.1 };

/** What a vault teaches in every mode, by keywords alone and with the embedding model. */
export async function lessonsFrom(folder: string, model: PeerModel): Promise<Lesson[]> {
  const vault = new LinkedVault(notesIn(folder));
  const lessons: Lesson[] = [];
  for (const mode of MODES) {
    const first = vault.caseFor(mode);
    const index = new BenchIndex(first.notes);
    const plain = await lessonsIn(first, index);
    for (let draw = 1; draw < MOST_DRAWS && plain.length < WEIGHTS[mode]; draw++) {
      const further = vault.caseFor(mode, draw);
      plain.push(...(await lessonsIn(further, new BenchIndex(further.notes))));
    }
    for (const some of [plain, await lessonsIn(first, await index.embedWith(model))]) {
      lessons.push(...some.map((lesson) => ({ ...lesson, weight: WEIGHTS[mode] / 2 / some.length })));
    }
  }
  return lessons;
}

async function lessonsIn({ answers }: Case, { ranker: { catalogue }, meaningOf }: BenchIndex): Promise<Lesson[]> {
  const lessons: Lesson[] = [];
  for (const [path, wanted] of answers) {
    const query = catalogue.notes.get(path);
    const field = query && (await fieldFor(new Inquiry(catalogue, query, { isWhole: true, meaning: meaningOf(path) })));
    if (field) lessons.push(lessonOf(field, ({ note }) => wanted.includes(note.path)));
  }
  return lessons;
}

export async function fitDefaults(lessons: readonly Lesson[]): Promise<LinkModel> {
  const { order, chance } = await learnFrom(lessons, NO_MODEL, TRUST);
  return { order: order.with(SIGNAL_NAMES.indexOf('dailyNote'), DAILY_NOTE), chance };
}
