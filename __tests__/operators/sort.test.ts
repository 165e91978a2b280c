import { sort } from '../../src/index.js';
import { over } from '../support/probe.js';

test('sorts by the comparison', () => {
  expect(
    over(
      sort((a, b) => a - b),
      [10, 9, 1],
    ),
  ).toEqual([1, 9, 10]);
});

test('sorts as an array does without one', () => {
  expect(over(sort(), [10, 9, 1])).toEqual([1, 10, 9]);
});

test('leaves its input as it was', () => {
  const input = [2, 1];
  over(sort(), input);
  expect(input).toEqual([2, 1]);
});
