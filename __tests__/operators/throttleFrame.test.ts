import { array, throttleFrame } from '../../src/index.js';
import { END, play, probe, useFakeTime } from '../support/probe.js';

useFakeTime();

test('without frames, emits the latest value after 16 ms', () => {
  expect(play(throttleFrame(), { 0: 'a', 9: 'b', 40: 'c' })).toEqual([
    [16, 'b'],
    [56, 'c'],
  ]);
});

test('reduces, and the end flushes at once', () => {
  expect(play(throttleFrame(array), { 0: 'a', 1: 'b', 2: END })).toEqual([
    [2, ['a', 'b']],
    [2, END],
  ]);
});

test('asks for a frame only while it holds a value', () => {
  const frames = new Set();
  globalThis.requestAnimationFrame = (task) => frames.add(task) && task;
  globalThis.cancelAnimationFrame = (task) => frames.delete(task);
  const { emit, seen, unsubscribe } = probe(throttleFrame());
  const asked = [frames.size];
  emit(1, 2);
  asked.push(frames.size);
  [...frames][0](16);
  asked.push(frames.size);
  emit(3);
  unsubscribe();
  asked.push(frames.size);
  delete globalThis.requestAnimationFrame;
  expect([seen, asked]).toEqual([[2], [0, 1, 0, 0]]);
});
