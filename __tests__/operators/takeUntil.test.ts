import { takeUntil } from '../../src/index.js';
import { END, isEven, over, probe } from '../support/probe.js';

test('stops at the match, leaving it out', () => {
  const { emit, seen, attached } = probe(takeUntil(isEven));
  emit(1, 3, 4);
  expect(seen).toEqual([1, 3, END]);
  expect(attached()).toBe(false);
});

test('with inclusive, emits the match too, but takes no index for that', () => {
  expect(over(takeUntil(isEven, true), [1, 2, 3])).toEqual([1, 2]);
  expect(over([isEven, isEven].map(takeUntil)[1], [1, 2, 3])).toEqual([1]);
});
