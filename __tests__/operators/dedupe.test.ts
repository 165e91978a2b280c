import { dedupe } from '../../src/index.js';
import { over } from '../support/probe.js';

test('drops only consecutive repeats, as a Set compares', () => {
  expect(over(dedupe(), [1, 1, 2, 1, NaN, NaN, 0, -0])).toEqual([1, 2, 1, NaN, 0]);
});

test('does not take a first undefined for a repeat', () => {
  expect(over(dedupe(), [undefined, 1])).toEqual([undefined, 1]);
});

test('compares with the last value passed', () => {
  expect(
    over(
      dedupe((previous, n) => n - previous < 2),
      [1, 2, 3, 4],
    ),
  ).toEqual([1, 3]);
});
