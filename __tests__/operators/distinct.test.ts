import { array, distinct, transduce } from '../../src/index.js';
import { over } from '../support/probe.js';

test('drops any value seen before, called or bare', () => {
  for (const form of [distinct, distinct()])
    expect(over(form, [1, NaN, '1', 1, NaN])).toEqual([1, NaN, '1']);
});

test('gives the predicate every earlier value, passed or not', () => {
  const histories = [];
  const predicate = (history, n) => histories.push([...history]) && n !== 2;
  expect(transduce(distinct(predicate), array, [1, 2, 3])).toEqual([1, 3]);
  expect(histories).toEqual([[], [1], [1, 2]]);
});
