import { fitWeights } from '../../../src/search/ranking/fit';

const wins = (row: number[], won: number, lost: number) => {
  const [signals, none] = [Float32Array.from(row), new Float32Array(row.length)];
  return [
    { right: [signals], wrong: [none], weight: won },
    { right: [none], wrong: [signals], weight: lost },
  ];
};

test('with no prior to speak of, the weights are the log odds that were seen', async () => {
  const contests = [...wins([1, 0], 30, 10), ...wins([1, 1], 10, 20)];
  const [first, second] = await fitWeights(contests, { weights: [0, 0], firmness: [1e-6, 1e-6] });
  expect(first).toBeCloseTo(Math.log(3));
  expect(first + second).toBeCloseTo(Math.log(0.5));
});

test('a weight that is held firmly, or that nothing bears on, stays', async () => {
  const weights = await fitWeights(wins([1, 0], 30, 10), { weights: [-2, 5], firmness: [1e6, 1] });
  expect(weights).toEqual([expect.closeTo(-2), 5]);
});
