import { last } from '../../src/index.js';
import { over } from '../support/probe.js';

test('emits the last value at the end', () => {
  expect(over(last, [1, 2, undefined])).toStrictEqual([undefined]);
});

test('gives nothing for nothing', () => {
  expect(over(last, [])).toStrictEqual([]);
});
