import { pairwise } from '../../src/index.js';
import { over } from '../support/probe.js';

test('pairs each value with the one before', () => {
  expect(over(pairwise(), [undefined, 1, 2])).toEqual([
    [undefined, 1],
    [1, 2],
  ]);
});

test('gives nothing for one value', () => {
  expect(over(pairwise(), [1])).toEqual([]);
});
