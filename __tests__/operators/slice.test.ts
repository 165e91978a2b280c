import { slice } from '../../src/index.js';
import { END, over, probe } from '../support/probe.js';

test('passes length values from start, then stops', () => {
  const { emit, seen, attached } = probe(slice(1, 2));
  emit(1, 2, 3);
  expect(seen).toEqual([2, 3, END]);
  expect(attached()).toBe(false);
});

test('passes all the rest without a length', () => {
  expect(over(slice(1), [1, 2, 3])).toEqual([2, 3]);
});

test('passes nothing with a length of zero', () => {
  expect(over(slice(1, 0), [1, 2, 3])).toEqual([]);
});
