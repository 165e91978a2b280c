import { takeUntil } from '../../src/index.js';
import { END, isEven, probe } from '../support/probe.js';

test('stops at the match, leaving it out', () => {
  const { emit, seen, attached } = probe(takeUntil(isEven));
  emit(1, 3, 4);
  expect(seen).toEqual([1, 3, END]);
  expect(attached()).toBe(false);
});
