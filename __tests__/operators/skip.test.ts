import { skip } from '../../src/index.js';
import { over } from '../support/probe.js';

test('drops the first n values', () => {
  expect(over(skip(2), [1, 2, 3])).toEqual([3]);
});

test('drops everything with Infinity', () => {
  expect(over(skip(Infinity), [1, 2])).toEqual([]);
});

test('drops nothing with zero or less', () => {
  expect(over([skip(0), skip(-1)], [1, 2])).toEqual([1, 2]);
});
