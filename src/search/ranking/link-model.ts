import DEFAULTS from './default-model.json';
import { bystanderIn, type Contender, type Field } from './field';
import { type Contest, fitWeights, logTotal } from './fit';
import { dot } from './meaning';
import { SIGNAL_NAMES, signalsOf } from './signals';
import { wholenessOf } from './text-signals';

/** Which notes an author links: weights for the order of a field, and for the chance of each place in it. */
export interface LinkModel {
  /** In the order of `SIGNAL_NAMES`. */
  readonly order: readonly number[];
  /** In the order of `STANDING_NAMES`. */
  readonly chance: readonly number[];
}

/** A field as numbers. */
export interface Sheet {
  /** The signals of each contender. */
  readonly rows: readonly Float32Array[];
  /** Those that are linked with the query already are no rivals to the rest. */
  readonly joined: readonly boolean[];
  /** The signals of a note that shares only what any might. */
  readonly bystander: Float32Array;
  /** What holds for the whole field. */
  readonly setting: readonly number[];
}

/** A field whose answers are known. */
export interface Lesson extends Sheet {
  /** Whether each contender should be linked, where that is known. */
  readonly verdicts: readonly (boolean | undefined)[];
  readonly weight: number;
}

export const STANDING_NAMES = ['base', 'share', 'lead', 'bestLikeness', 'wholeness'];

const inOrder = (names: readonly string[], values: Record<string, number>): number[] =>
  names.map((name) => values[name] ?? 0);

/** Fitted across vaults by `npm run fit:links`. */
export const DEFAULT_MODEL: LinkModel = {
  order: inOrder(SIGNAL_NAMES, DEFAULTS.order),
  chance: inOrder(STANDING_NAMES, DEFAULTS.chance),
};

export function sheetOf(field: Field): Sheet {
  return {
    rows: field.contenders.map((contender) => signalsOf(contender, field)),
    joined: field.contenders.map(({ joined }) => joined),
    bystander: signalsOf(bystanderIn(field), field),
    setting: [Math.log(field.bestLikeness / 0.2), wholenessOf(field)],
  };
}

export function lessonOf(field: Field, verdictOn: (contender: Contender) => boolean | undefined, weight = 1): Lesson {
  return { ...sheetOf(field), verdicts: field.contenders.map(verdictOn), weight };
}

/** The rows' numbers, best first, each with the chance that the author would make the link. */
export function placings(sheet: Sheet, { order, chance }: LinkModel): { row: number; chance: number }[] {
  return standings(sheet, order).map(({ row, standing }) => ({
    row,
    chance: 1 / (1 + Math.exp(-dot(chance, standing))),
  }));
}

/** A lead is measured from this place. */
const CROWD = 10;

/** A score means something only beside its rivals', so a chance is reckoned from how it stands among them. */
function standings(
  { rows, joined, bystander, setting }: Sheet,
  order: readonly number[],
): { row: number; standing: Float32Array }[] {
  const ranked = rows.map((signals, row) => ({ row, score: dot(order, signals) })).sort((a, b) => b.score - a.score);
  // A small vault is filled up with bystanders, or its only match would always look like a clear winner.
  const floor = dot(order, bystander);
  const rivals = ranked.filter(({ row, score }) => !joined[row] && score > floor).map(({ score }) => score);
  while (rivals.length < CROWD) rivals.push(floor);
  const [total, crowd = 0] = [logTotal(rivals), rivals[CROWD - 1]];
  return ranked.map(({ row, score }) => ({
    row,
    standing: Float32Array.of(1, score - total, score - crowd, ...setting),
  }));
}

/** How many lessons' worth of trust the earlier model gets. */
export interface Trust {
  readonly order: number;
  readonly chance: number;
}

/** Chances are fitted where they are used: at the head of the list. */
const PLACES_FITTED = 5;
const NO_STANDING = new Float32Array(STANDING_NAMES.length);

/** The model that explains the lessons best without straying far from `earlier`. */
export async function learnFrom(
  lessons: readonly Lesson[],
  earlier: LinkModel,
  trust: Trust,
  pause?: () => Promise<void> | undefined,
): Promise<LinkModel> {
  const contests = lessons.map((lesson) => orderContest(lesson, earlier));
  const firmness = variancesOf(lessons).map((variance) => trust.order * variance);
  const order = await fitWeights(contests, { weights: earlier.order, firmness }, pause);
  const outcomes = lessons.flatMap((lesson) => chanceContests(lesson, order));
  const prior = { weights: earlier.chance, firmness: earlier.chance.map(() => trust.chance) };
  return { order, chance: await fitWeights(outcomes, prior, pause) };
}

/** Where all that is known is that a note was turned down, the others at the head of the list count as better. */
function orderContest(lesson: Lesson, { order }: LinkModel): Contest {
  const { rows, verdicts, weight } = lesson;
  const wrong = rows.filter((_, row) => verdicts[row] === false);
  const isDismissal = wrong.length === 1 && !verdicts.includes(true);
  const head = isDismissal ? standings(lesson, order).slice(0, PLACES_FITTED) : [];
  const right = rows.filter((_, row) => verdicts[row] ?? head.some((placed) => placed.row === row));
  return { right, wrong, weight: weight / Math.sqrt(Math.max(1, right.length)) };
}

function chanceContests(lesson: Lesson, order: readonly number[]): Contest[] {
  const { verdicts, weight } = lesson;
  return standings(lesson, order)
    .slice(0, PLACES_FITTED)
    .filter(({ row }) => verdicts[row] !== undefined)
    .map(({ row, standing }) =>
      verdicts[row]
        ? { right: [standing], wrong: [NO_STANDING], weight }
        : { right: [NO_STANDING], wrong: [standing], weight },
    );
}

const LEAST_SPREAD = 0.15;

/** So that trust holds each weight alike, whatever its signal's scale. */
function variancesOf(lessons: readonly Lesson[]): number[] {
  const rows = lessons.flatMap((lesson) => lesson.rows);
  return SIGNAL_NAMES.map((_, i) => {
    const meanOf = (power: number): number =>
      rows.reduce((sum, row) => sum + (row[i] ?? 0) ** power, 0) / (rows.length || 1);
    return Math.max(0, meanOf(2) - meanOf(1) ** 2) + LEAST_SPREAD ** 2;
  });
}
