import { operator, takeWhile } from '../../src/index.js';
import { END, over, probe } from '../support/probe.js';

test('stops at the first value that fails, leaving it out', () => {
  const { emit, seen, attached } = probe(takeWhile((n) => n < 3));
  emit(1, 2, 3);
  expect(seen).toEqual([1, 2, END]);
  expect(attached()).toBe(false);
});

test('ignores what an earlier operator flushes after the stop', () => {
  const holdZero = operator((next, held) => {
    held.push(0);
    return next;
  });
  expect(over([holdZero, takeWhile((n) => n < 2)], [1, 2])).toEqual([1]);
});

test('with inclusive, emits the value that stops it, and nothing that is flushed after', () => {
  const holdThree = operator((next, held) => (held.push(3), next));
  expect(over([holdThree, takeWhile((n) => n < 2, true)], [1, 2, 1])).toEqual([1, 2]);
});

test('takes no index for inclusive', () => {
  const [, second] = [Boolean, Boolean].map(takeWhile);
  expect(over(second, [1, 0])).toEqual([1]);
});
