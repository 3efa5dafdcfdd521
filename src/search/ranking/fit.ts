import { dot } from './meaning';

/** Rows of signals, of which each right one should score above all the wrong ones. */
export interface Contest {
  readonly right: readonly Float32Array[];
  readonly wrong: readonly Float32Array[];
  /** Of each right row. */
  readonly weight: number;
}

/** What is believed before any contest. */
export interface Prior {
  readonly weights: readonly number[];
  /** For each weight, how hard it is held there: the inverse of its variance. */
  readonly firmness: readonly number[];
}

const MOST_STEPS = 30;
const SETTLED = 1e-4;
const SHORTEST_STRIDE = 1 / 64;

/** The log of the sum of the scores' odds. */
export function logTotal(scores: readonly number[]): number {
  const top = Math.max(...scores);
  return top + Math.log(scores.reduce((sum, score) => sum + Math.exp(score - top), 0));
}

/** The likeliest weights, if a row's odds of winning are the exponential of its score. By Newton's method. */
export async function fitWeights(
  contests: readonly Contest[],
  prior: Prior,
  pause?: () => Promise<void> | undefined,
): Promise<number[]> {
  const decided = contests.filter(({ right, wrong }) => right.length > 0 && wrong.length > 0);
  let weights = [...prior.weights];
  let loss = lossOf(decided, prior, weights);
  for (let steps = 0; steps < MOST_STEPS; steps++) {
    const slope = new Slope(prior, weights);
    for (const contest of decided) {
      await pause?.();
      slope.add(contest);
    }
    const [from, before, step] = [weights, loss, slope.step()];
    for (let stride = 1; stride >= SHORTEST_STRIDE && weights === from; stride /= 2) {
      const tried = from.map((weight, i) => weight - stride * (step[i] ?? 0));
      const triedLoss = lossOf(decided, prior, tried);
      if (triedLoss < loss) [weights, loss] = [tried, triedLoss];
    }
    if (before - loss <= SETTLED * loss) break;
  }
  return weights;
}

function lossOf(contests: readonly Contest[], prior: Prior, weights: readonly number[]): number {
  let loss = weights.reduce(
    (sum, w, i) => sum + ((prior.firmness[i] ?? 0) * (w - (prior.weights[i] ?? 0)) ** 2) / 2,
    0,
  );
  for (const { right, wrong, weight } of contests) {
    const rivals = logTotal(wrong.map((row) => dot(weights, row)));
    for (const row of right) loss += weight * logTotal([0, rivals - dot(weights, row)]);
  }
  return loss;
}

/** A wrong row with less of the odds than this hardly bends the loss. Leaving it out saves most of the work. */
const FAINT = 0.002;

/** The gradient and the curvature of the loss at some weights. */
class Slope {
  private readonly gradient: Float64Array;
  /** The lower half of a symmetric matrix. */
  private readonly curvature: Float64Array[];

  constructor(
    prior: Prior,
    private readonly weights: readonly number[],
  ) {
    this.gradient = Float64Array.from(
      prior.firmness,
      (firm, i) => firm * ((weights[i] ?? 0) - (prior.weights[i] ?? 0)),
    );
    this.curvature = prior.firmness.map((firm, i) => new Float64Array(i + 1).fill(firm, i));
  }

  add({ right, wrong, weight }: Contest): void {
    const scores = wrong.map((row) => dot(this.weights, row));
    const rivals = logTotal(scores);
    const shares = scores.map((score) => Math.exp(score - rivals));
    const rival = new Float64Array(this.weights.length);
    wrong.forEach((row, i) => addTimes(rival, row, shares[i] ?? 0));
    const fromRival = (row: Float32Array): Float64Array => addTimes(Float64Array.from(row), rival, -1);
    let lost = 0;
    for (const row of right) {
      const losing = 1 / (1 + Math.exp(dot(this.weights, row) - rivals));
      addTimes(this.gradient, fromRival(row), -weight * losing);
      this.bend(fromRival(row), weight * losing * (1 - losing));
      lost += weight * losing;
    }
    wrong.forEach((row, i) => (shares[i] ?? 0) > FAINT && this.bend(fromRival(row), lost * (shares[i] ?? 0)));
  }

  /** Solves curvature × step = gradient, by Cholesky's factors. It uses the slope up. */
  step(): Float64Array {
    const { curvature: rows, gradient: step } = this;
    const sumTo = (end: number, a: Float64Array, b: Float64Array): number => dot(a.subarray(0, end), b);
    rows.forEach((row, i) => {
      rows.slice(0, i + 1).forEach((above, j) => {
        const rest = (row[j] ?? 0) - sumTo(j, row, above);
        row[j] = i === j ? Math.sqrt(rest) : rest / (above[j] ?? 1);
      });
      step[i] = ((step[i] ?? 0) - sumTo(i, row, step)) / (row[i] ?? 1);
    });
    for (const [i, row] of [...rows.entries()].reverse()) {
      const solved = (step[i] = (step[i] ?? 0) / (row[i] ?? 1));
      addTimes(step.subarray(0, i), row, -solved);
    }
    return step;
  }

  private bend(direction: Float64Array, amount: number): void {
    this.curvature.forEach((row, i) => addTimes(row, direction, amount * (direction[i] ?? 0)));
  }
}

function addTimes(sum: Float64Array, row: ArrayLike<number>, times: number): Float64Array {
  for (let i = 0; i < sum.length; i++) sum[i] = (sum[i] ?? 0) + times * (row[i] ?? 0);
  return sum;
}
