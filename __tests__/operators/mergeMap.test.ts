import { mergeMap } from '../../src/index.js';
import { END, play, useFakeTime } from '../support/probe.js';
import { answerAfter } from '../support/work.js';

useFakeTime();

test('emits results as they come', () => {
  expect(play(mergeMap(answerAfter({ a: 10, b: 1 })), { 0: 'a', 1: 'b', 3: END })).toEqual([
    [2, 'B'],
    [10, 'A'],
    [10, END],
  ]);
});

test('works on no more than its concurrency', () => {
  expect(play(mergeMap(answerAfter(10), 2), { 0: 'a', 1: 'b', 2: 'c' })).toEqual([
    [10, 'A'],
    [11, 'B'],
    [20, 'C'],
  ]);
});
