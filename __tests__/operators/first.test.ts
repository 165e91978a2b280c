import { first } from '../../src/index.js';
import { END, over, probe } from '../support/probe.js';

test('stops with the first value', () => {
  const { emit, seen, attached } = probe(first);
  emit(1);
  expect(seen).toEqual([1, END]);
  expect(attached()).toBe(false);
});

test('gives nothing for nothing', () => {
  expect(over(first, [])).toEqual([]);
});
