import { type MapAddition, newMapNote, withAddition } from '../../src/interview/map-note';
import { wikilinks } from '../support/link-styles';

test('a map has the words of its interview’s language, and keeps its sections when the next has another', () => {
  const zettels = [{ path: 'Zeit.md', links: [{ target: 'Hefe.md', relation: 'contradicts', reason: '' }] }] as const;
  const first: MapAddition = { interview: 'A.md', language: 'de', zettels, open: ['Warum?'], done: [] };
  const german = withAddition(newMapNote('Brot'), 'Map.md', first, wikilinks);
  expect(german).toMatch(/## Ideen\n\n- \[\[Zeit\]\]\n\t- widerspricht \[\[Hefe\]\]\n\n## Offene Fragen\n/);
  const next: MapAddition = { ...first, interview: 'B.md', language: 'en', open: ['Why?'], done: ['Warum?'] };
  expect(withAddition(german, 'Map.md', next, wikilinks).match(/^## .*/gm)).toEqual(german.match(/^## .*/gm));
});
