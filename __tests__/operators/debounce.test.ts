import { array, debounce, fromPromise, pipe } from '../../src/index.js';
import {
  boom,
  END,
  explode,
  failure,
  play,
  probe,
  record,
  useFakeTime,
  wait,
} from '../support/probe.js';
import { settle } from '../support/uncaught.js';

useFakeTime();

test('emits the latest of a burst after the quiet', () => {
  expect(play(debounce(10), { 0: 'a', 9: 'b', 30: 'c' })).toEqual([
    [19, 'b'],
    [40, 'c'],
  ]);
});

test('reduces every value of a burst, and each burst afresh', () => {
  expect(
    play(
      debounce(10, (text = '>', s) => text + s),
      { 0: 'a', 5: 'b', 30: 'c' },
    ),
  ).toEqual([
    [15, '>ab'],
    [40, '>c'],
  ]);
});

test('flushes at once at the end', () => {
  expect(play(debounce(10, array), { 0: 'a', 1: END })).toEqual([
    [1, ['a']],
    [1, END],
  ]);
});

test('delivers an event without a payload', () => {
  const { emitter, seen } = probe(debounce(10));
  emitter.emit('x');
  wait(10);
  expect(seen).toStrictEqual([undefined]);
});

test('starts a new burst for feedback', () => {
  const { emit, timeline } = probe(debounce(10), (s) => s === 'a' && emit('b'));
  emit('a');
  wait(50);
  expect(timeline).toEqual([
    [10, 'a'],
    [20, 'b'],
  ]);
});

test("delivers a promise's value before its end", async () => {
  const { seen } = record(pipe(fromPromise(Promise.resolve('a')), debounce(10)));
  await settle();
  expect(seen).toEqual(['a', END]);
});

test('emits nothing for a burst whose only value was dropped', () => {
  expect(play(debounce(10, explode), { 0: 'a' })).toEqual([[0, failure(boom)]]);
});
