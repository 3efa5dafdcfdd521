import fc from 'fast-check';
import { Places } from '../../../src/search/ranking/places';
import { Recent } from '../../../src/search/ranking/recent';

test('keys get the places of their first coming, also where their hashes clash', () => {
  const key = fc.oneof(
    fc.integer(),
    fc.nat(40).map((n) => (n << 20) - 2),
  );
  fc.assert(
    fc.property(fc.array(key, { maxLength: 400, size: 'max' }), fc.array(key), (added, others) => {
      const distinct = [...new Set(added)];
      const places = new Places(distinct.length);
      for (const one of added) places.add(one >>> 0);
      const sought = Int32Array.from([...added, ...others]);
      const expected = Array.from(sought, (one) => distinct.indexOf(one) + 1);
      expect(Array.from(sought, (one) => places.of(one))).toEqual(expected);
      places.replace(sought, sought.length);
      expect([...sought]).toEqual(expected);
    }),
  );
});

test('a value that is asked for again and again is kept, and one that is not is let go', () => {
  const recent = new Recent<object, number>(4, () => 1);
  const [often, once] = [{}, {}];
  recent.get(often, () => 1);
  recent.get(once, () => 1);
  for (let i = 0; i < 12; i++) {
    recent.get({}, () => 0);
    expect(recent.get(often, () => 2)).toBe(1);
  }
  expect(recent.get(once, () => 2)).toBe(2);
});
