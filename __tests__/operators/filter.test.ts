import { filter } from '../../src/index.js';
import { over } from '../support/probe.js';

test('passes the values for which the predicate is truthy', () => {
  expect(
    over(
      filter((n) => n % 2),
      [1, 2, 3],
    ),
  ).toEqual([1, 3]);
});
