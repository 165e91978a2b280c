import { map } from '../../src/index.js';
import { over } from '../support/probe.js';

test('emits the result for each value', () => {
  expect(
    over(
      map((n) => n * 2),
      [1, 2, 3],
    ),
  ).toEqual([2, 4, 6]);
});

test('gives its callback no index', () => {
  expect(over(map(parseInt), ['10', '10', '10'])).toEqual([10, 10, 10]);
});
