import { onlyWhitin, onlyWithin } from '../../src/index.js';
import { END, over, play, useFakeTime } from '../support/probe.js';

useFakeTime();

test('passes values inside the span, bounds included, and stops at the first past it', () => {
  expect(play(onlyWithin(10, new Date(20)), { 9: 'a', 10: 'b', 20: 'c', 21: 'd' })).toEqual([
    [10, 'b'],
    [20, 'c'],
    [21, END],
  ]);
});

test('reads a number from 1e9 up to 1e11 as seconds', () => {
  const passesAt = (now, bound) => {
    jest.setSystemTime(now);
    return over(onlyWithin(bound, bound), [1]).length === 1;
  };
  expect(passesAt(1e9 - 1, 1e9 - 1)).toBe(true);
  expect(passesAt(1e12, 1e9)).toBe(true);
  expect(passesAt((1e11 - 1) * 1000, 1e11 - 1)).toBe(true);
  expect(passesAt(1e11, 1e11)).toBe(true);
  expect(passesAt(2e9, new Date(2e9))).toBe(true);
  expect(passesAt(2e9, 2e9)).toBe(false);
});

test('has the old spelling too', () => {
  expect(onlyWhitin).toBe(onlyWithin);
});
