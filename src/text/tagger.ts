import TAGGER from './tagger-weights.json';

/**
 * The parts of speech that we tell apart. `Vs` and `Vp` are the present tense with and without -s, `Vd` is the past,
 * `V` the bare verb, and `Vg` and `Vn` the participles. `Er` is any comparative or superlative.
 */
export const PARTS = [
  'N',
  'Ns',
  'Name',
  'V',
  'Vp',
  'Vs',
  'Vd',
  'Vg',
  'Vn',
  'Modal',
  'Adj',
  'Er',
  'Adv',
  'Det',
  'Pron',
  'Poss',
  'Prep',
  'To',
  'And',
  'Wh',
  'Num',
  'There',
  'Filler',
  'Mark',
] as const;
export type PartOfSpeech = (typeof PARTS)[number];

export interface Token {
  /** As written. */
  readonly text: string;
  /** In lower case, with straight apostrophes. */
  readonly word: string;
  readonly start: number;
}

export interface Tagged extends Token {
  readonly part: PartOfSpeech;
  /** How much worse a verb in the present tense would fit here. Zero for one. */
  readonly verbCost: number;
}

/** An averaged perceptron. `npm run fit:tagger` makes it. */
export interface TaggerModel {
  /** For each known word, the parts that it mostly is. */
  readonly classes: ReadonlyMap<string, string>;
  /** For each feature, pairs of a part's number and its weight. */
  readonly weights: ReadonlyMap<string, readonly number[]>;
}

const TOKEN =
  /[\p{L}\p{N}]+?(?=n['’]t\b)|n['’]t\b|['’](?:s|re|m|ve|ll|d)\b|\d+(?:[.,:]\d+)+|[\p{L}\p{N}][\p{L}\p{N}\p{M}]*(?:-[\p{L}\p{N}]+)*|\.{3}|--|\S/giu;
const LONGEST_TOKEN = 60;
const PRESENT = [PARTS.indexOf('Vp'), PARTS.indexOf('Vs')];

/** Words and marks. "Don't" is "do" and "n't". */
export function tokensIn(sentence: string): Token[] {
  const text = sentence.replace(new RegExp(`[\\p{L}\\p{N}]{${LONGEST_TOKEN}}`, 'gu'), (run) => `${run.slice(0, -1)} `);
  return Array.from(text.matchAll(TOKEN), ({ 0: token, index }) => ({
    text: token,
    word: token.toLowerCase().replace('’', "'"),
    start: index,
  }));
}

/** The parts of speech of an English sentence. The token at `verbAt` is taken for a verb, whatever it looks like. */
export function tagged(sentence: string, { model = shippedModel(), verbAt = -1 } = {}): Tagged[] {
  const tokens = tokensIn(sentence);
  const parts: PartOfSpeech[] = [];
  return tokens.map((token, at) => {
    const scores = partScores(tokenFeatures(tokens, at, parts, model.classes), model.weights);
    const best = Math.max(...scores);
    const part = at === verbAt ? presentOf(token) : (PARTS[scores.indexOf(best)] ?? 'N');
    parts.push(part);
    return { ...token, part, verbCost: best - Math.max(...PRESENT.map((index) => scores[index] ?? 0)) };
  });
}

/** The 9,000 words that the tagger met most, always in the same order. */
export function knownWords(): string[] {
  return [...shippedModel().classes.keys()];
}

function presentOf({ word }: Token): PartOfSpeech {
  return /[^s]s$/.test(word) ? 'Vs' : 'Vp';
}

export function partScores(features: readonly string[], weights: TaggerModel['weights']): number[] {
  const scores = PARTS.map(() => 0);
  for (const feature of features) {
    const pairs = weights.get(feature) ?? [];
    for (let i = 0; i < pairs.length; i += 2)
      scores[pairs[i] ?? 0] = (scores[pairs[i] ?? 0] ?? 0) + (pairs[i + 1] ?? 0);
  }
  return scores;
}

/** A word that is not known is judged by its ending and its neighbours. */
export function tokenFeatures(
  tokens: readonly Token[],
  at: number,
  before: readonly PartOfSpeech[],
  classes: TaggerModel['classes'],
): string[] {
  const word = (offset: number): string => tokens[at + offset]?.word ?? '';
  const kind = (offset: number): string =>
    word(offset) ? (classes.get(word(offset)) ?? `?${/(?:s|ed|ing|ly)$/.exec(word(offset))?.[0] ?? ''}`) : '';
  const [last = '', lastButOne = ''] = [before[at - 1], before[at - 2]];
  const own = kind(0);
  const text = tokens[at]?.text ?? '';
  const shape = /^\d/.test(text) ? '0' : /^\p{Lu}/u.test(text) ? (at === 0 ? '^' : 'A') : text.includes('-') ? '-' : '';
  const hasVerb = before.slice(Math.max(0, at - 8), at).some((part) => /^(?:V[psd]|Modal)$/.test(part));
  const ending = own.startsWith('?') ? [`e${word(0).slice(-2)}`, `f${word(0).slice(-3)}`] : [];
  return [
    `a${own}`,
    `b${last}`,
    `c${last}|${lastButOne}`,
    `d${last}|${own}`,
    ...ending,
    `g${shape}`,
    `h${word(0)}`,
    `i${word(-1)}`,
    `j${word(1)}`,
    `k${kind(1)}`,
    `l${own}|${kind(1)}`,
    `m${kind(2)}`,
    `n${Number(hasVerb)}|${own}`,
    `o${Number(hasVerb)}|${last}`,
    `p${word(-2)}`,
  ];
}

let shipped: TaggerModel | undefined;

function shippedModel(): TaggerModel {
  return (shipped ??= readTagger(TAGGER));
}

/** A line of `classes` is a class and its words. One of `weights` is a feature, then a letter and a number for each part. */
export function readTagger(text: { classes: string; weights: string }): TaggerModel {
  const rows = (lines: string): string[][] => lines.split('\n').map((line) => line.split(' '));
  const pairsIn = (packed: string): number[] =>
    [...packed.matchAll(/([a-z])(-?\d+)/g)].flatMap(([, letter = '', weight]) => [
      parseInt(letter, 36) - 10,
      Number(weight),
    ]);
  return {
    classes: new Map(rows(text.classes).flatMap(([kind = '', ...words]) => words.map((word) => [word, kind] as const))),
    weights: new Map(rows(text.weights).map(([feature = '', packed = '']) => [feature, pairsIn(packed)])),
  };
}
