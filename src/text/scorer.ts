import WEIGHTS from './scorer-weights.json';
import { knownWords } from './tagger';

/** What is true of a sentence, and how much. */
export type Features = Readonly<Record<string, number | boolean>>;

/**
 * `title` tells a good title by its words alone, and `idea` a sentence that is at the heart of an idea. `keeper` weighs
 * the two together with the sentence's place in its source.
 */
export type ScorerName = 'title' | 'idea' | 'keeper';

/** The log-odds by a logistic model. `npm run fit:scorers` fits them to model-labelled sentences. */
export function scored(name: ScorerName, features: Features): number {
  const weights: Readonly<Record<string, number>> = WEIGHTS[name];
  return Object.entries(features).reduce((sum, [feature, value]) => sum + Number(value) * (weights[feature] ?? 0), 0);
}

/** A word's weight is kept as one digit of base 36. */
export const WORD_SCALE = { zero: 18, step: 0.08 };

let words: { packed: string; weights: ReadonlyMap<string, number> } | undefined;

/**
 * How much each known word speaks for an idea. The weights were fitted on the words' embeddings, so "spark" counts much
 * as "boost" does, and no model is needed here.
 */
export function wordWeights(): ReadonlyMap<string, number> {
  const packed = WEIGHTS.words;
  if (words?.packed !== packed) {
    const weightAt = (at: number): number => (parseInt(packed[at] ?? 'i', 36) - WORD_SCALE.zero) * WORD_SCALE.step;
    words = { packed, weights: new Map(knownWords().map((word, at) => [word, weightAt(at)])) };
  }
  return words.weights;
}

export function chanceOf(logOdds: number): number {
  return 1 / (1 + Math.exp(-logOdds));
}
