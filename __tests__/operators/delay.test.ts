import { delay, take } from '../../src/index.js';
import { END, play, probe, refusal, useFakeTime, wait } from '../support/probe.js';

useFakeTime();

test('shifts every value, in order, and the end waits for them', () => {
  expect(play(delay(10), { 0: 'a', 3: 'b', 4: END })).toEqual([
    [10, 'a'],
    [13, 'b'],
    [13, END],
  ]);
});

test('ends at once when nothing waits', () => {
  expect(play(delay(10), { 0: 'a', 20: END })).toEqual([
    [10, 'a'],
    [20, END],
  ]);
});

test.defaultBuild('refuses 30 days', () => {
  expect(() => delay(30 * 24 * 3600 * 1000)).toThrow(refusal('delay', 'RangeError'));
});

test('is cancelled by a later stop, but not by an earlier one', () => {
  const { emit, timeline } = probe([delay(10), take(2), delay(10)]);
  emit('a', 'b');
  wait(5);
  emit('c');
  wait(5);
  expect(jest.getTimerCount()).toBe(2);
  wait(50);
  expect(timeline).toEqual([
    [20, 'a'],
    [20, 'b'],
    [20, END],
  ]);
});

test('does not hold back the end once a later operator has stopped', () => {
  expect(play([delay(10), delay(1), take(1)], { 0: 'a', 8: 'b', 9: END })).toEqual([
    [11, 'a'],
    [11, END],
  ]);
});

test('keeps the order when timers fire out of order', () => {
  const tasks = [];
  const spy = jest.spyOn(globalThis, 'setTimeout').mockImplementation((task) => tasks.push(task));
  const { emit, seen } = probe(delay(0));
  emit('a', 'b');
  spy.mockRestore();
  tasks.reverse().forEach((task) => task());
  expect(seen).toEqual(['a', 'b']);
});
