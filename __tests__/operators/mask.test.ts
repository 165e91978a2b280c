import { mask } from '../../src/index.js';
import { END, over, probe } from '../support/probe.js';

test('repeats its schedule', () => {
  expect(over(mask([1, 0, true]), [1, 2, 3, 4, 5])).toEqual([1, 3, 4]);
});

test('stops with the last entry without recycle', () => {
  const { emit, seen, attached } = probe(mask([1, 0], false));
  emit(1, 2);
  expect(seen).toEqual([1, END]);
  expect(attached()).toBe(false);
});

test('passes nothing with an empty schedule', () => {
  expect(over(mask([]), [1])).toEqual([]);
  expect(probe(mask([], false)).seen).toEqual([END]);
});

test('keeps the schedule that it was given', () => {
  const schedule = [1];
  const masked = mask(schedule);
  schedule[0] = 0;
  expect(over(masked, [1])).toEqual([1]);
});
