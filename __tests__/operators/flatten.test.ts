import { array, flatten, map, take, transduce } from '../../src/index.js';
import { boom, explodeOn, failure, over, probe, refusal } from '../support/probe.js';

test('opens any iterable, one level', () => {
  expect(over(flatten, [[1, [2]], 'ab', []])).toEqual([1, [2], 'a', 'b']);
});

test('passes a stop on', () => {
  expect(over([flatten, take(2)], [[1, 2], [3, 4], [5]])).toEqual([1, 2]);
});

test('loses only the item on which a later operator throws', () => {
  const { emit, seen } = probe([flatten, map(explodeOn(2))]);
  emit([1, 2, 3]);
  expect(seen).toEqual([1, failure(boom), 3]);
});

test.defaultBuild('refuses a value that is not iterable', () => {
  expect(() => transduce(flatten, array, [null])).toThrow(refusal('flatten'));
});
