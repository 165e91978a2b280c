import { accumulateInterval, array } from '../../src/index.js';
import { END, play, probe, useFakeTime, wait } from '../support/probe.js';

useFakeTime();

test('emits each interval, timed from the first value', () => {
  expect(play(accumulateInterval(10, array), { 3: 'a', 5: 'b', 20: 'c' })).toEqual([
    [13, ['a', 'b']],
    [23, ['c']],
  ]);
});

test('stops its timer after an idle interval, until the next value', () => {
  const { emit, timeline } = probe(accumulateInterval(10));
  emit('a');
  wait(20);
  expect(jest.getTimerCount()).toBe(0);
  wait(5);
  emit('b');
  wait(100);
  expect(timeline).toEqual([
    [10, 'a'],
    [35, 'b'],
  ]);
});

test('flushes at once at the end', () => {
  expect(play(accumulateInterval(10, array), { 0: 'a', 2: END })).toEqual([
    [2, ['a']],
    [2, END],
  ]);
});

test('puts feedback into the next batch', () => {
  const { emit, timeline } = probe(accumulateInterval(10, array), ([n]) => n === 1 && emit(3));
  emit(1, 2);
  wait(50);
  expect(timeline).toEqual([
    [10, [1, 2]],
    [20, [3]],
  ]);
});
