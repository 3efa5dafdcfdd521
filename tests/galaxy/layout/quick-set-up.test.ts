import { UMAP } from 'umap-js';
import { withQuickSetUp } from '../../../src/galaxy/layout/projection';
import { seededRandom } from '../../../src/galaxy/layout/random';

it('gives the very layout that umap-js gives by itself', () => {
  const random = seededRandom('points');
  const points = Array.from({ length: 60 }, () => Array.from({ length: 5 }, random));
  const umap = () => new UMAP({ nComponents: 3, nNeighbors: 6, nEpochs: 20, random: seededRandom('layout') });
  expect(withQuickSetUp(umap()).fit(points)).toEqual(umap().fit(points));
});
