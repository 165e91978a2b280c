import { throttle } from '../../src/index.js';
import { END, play, probe, useFakeTime, wait } from '../support/probe.js';

useFakeTime();

test('emits the first value at once, and the latest when the wait is over', () => {
  expect(play(throttle(10), { 0: 'a', 3: 'b', 6: 'c', 35: 'd' })).toEqual([
    [0, 'a'],
    [10, 'c'],
    [35, 'd'],
  ]);
});

test('drops what comes during the wait without trailing', () => {
  expect(play(throttle(10, { trailing: false }), { 0: 'a', 3: 'b', 6: 'c', 35: 'd' })).toEqual([
    [0, 'a'],
    [35, 'd'],
  ]);
});

test('waits first without leading', () => {
  expect(play(throttle(10, { leading: false }), { 0: 'a', 3: 'b', 6: 'c', 35: 'd' })).toEqual([
    [10, 'c'],
    [45, 'd'],
  ]);
});

test('waits after a trailing value too', () => {
  expect(play(throttle(10), { 0: 'a', 9: 'b', 11: 'c' })).toEqual([
    [0, 'a'],
    [10, 'b'],
    [20, 'c'],
  ]);
});

test('holds back the end for a trailing value', () => {
  expect(play(throttle(10), { 0: 'a', 1: 'b', 2: END })).toEqual([
    [0, 'a'],
    [10, 'b'],
    [10, END],
  ]);
});

test('ends at once without one', () => {
  expect(play(throttle(10), { 0: 'a', 2: END })).toEqual([
    [0, 'a'],
    [2, END],
  ]);
});

test('keeps its pace under a steady stream', () => {
  const script = Object.fromEntries(Array.from({ length: 100 }, (_, i) => [i * 10, i]));
  const timeline = play(throttle(100), script);
  expect(timeline.map(([time]) => time)).toEqual(Array.from({ length: 11 }, (_, i) => i * 100));
  expect(timeline.at(-1)[1]).toBe(99);
});

test('does not mind the clock being set back', () => {
  const { emit, seen } = probe(throttle(100));
  emit('a');
  jest.setSystemTime(-3_600_000);
  emit('b');
  wait(99);
  expect(seen).toEqual(['a']);
  wait(1);
  expect(seen).toEqual(['a', 'b']);
});
