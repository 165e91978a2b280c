import {
  array,
  compose,
  debounce,
  delay,
  finalize,
  first,
  flatten,
  map,
  perKey,
  reduce,
  take,
  through,
} from '../../src/index.js';
import {
  boom,
  END,
  explode,
  explodeOn,
  failure,
  play,
  probe,
  useFakeTime,
  wait,
} from '../support/probe.js';
import { uncaught } from '../support/uncaught.js';

useFakeTime();

const letter = (value) => value[0];

test('runs the operator apart for each key', () => {
  expect(play(perKey(letter, debounce(10)), { 0: 'a1', 1: 'b1', 5: 'a2' })).toEqual([
    [11, 'b1'],
    [15, 'a2'],
  ]);
});

test('keeps a value in its place when the operator answers at once', () => {
  const { emit, seen } = probe([
    flatten,
    perKey(
      letter,
      compose(
        through((same) => same),
        map(explodeOn('b1')),
      ),
    ),
  ]);
  emit(['a1', 'b1', 'a2']);
  expect(seen).toEqual(['a1', failure(boom), 'a2']);
});

test('keeps a stopped key stopped, while the others go on', () => {
  const { emit, seen } = probe(perKey(letter, first));
  emit('a1', 'a2', 'b1', END);
  expect(seen).toEqual(['a1', 'b1', END]);
});

test('ends and forgets an idle key', () => {
  const script = { 0: 'a1', 9: 'a2', 30: 'a3' };
  expect(play(perKey(letter, reduce(array), { idle: 10 }), script)).toEqual([
    [19, ['a1', 'a2']],
    [40, ['a3']],
  ]);
});

test('counts the values that a stopped key drops against its idleness', () => {
  const script = { 0: 'a1', 9: 'a2', 18: 'a3', 30: 'a4' };
  expect(play(perKey(letter, first, { idle: 10 }), script)).toEqual([
    [0, 'a1'],
    [30, 'a4'],
  ]);
});

test('the end waits for every key, a forgotten one too', () => {
  const script = { 0: 'a1', 6: 'b1', 7: END };
  expect(play(perKey(letter, delay(10), { idle: 2 }), script)).toEqual([
    [10, 'a1'],
    [16, 'b1'],
    [16, END],
  ]);
});

test('releases every key at a later stop', () => {
  const released = jest.fn();
  const { emit } = probe([
    perKey(letter, compose(delay(10), finalize(released)), { idle: 99 }),
    take(1),
  ]);
  emit('a1', 'b1');
  wait(10);
  expect([released.mock.calls.length, jest.getTimerCount()]).toEqual([2, 0]);
});

test("reports a key's cleanup that throws when the listener leaves", async () => {
  const { emit, unsubscribe } = probe(perKey(letter, finalize(explode)));
  emit('a1');
  unsubscribe();
  expect(await uncaught()).toEqual([boom]);
});

test('leaves no timer when the operator stops the pipeline as it is set up', () => {
  const leaving = (next) => {
    unsubscribe();
    return delay(1)(next);
  };
  const { emit, unsubscribe } = probe(perKey(letter, leaving, { idle: 10 }));
  emit('a1');
  expect(jest.getTimerCount()).toBe(0);
});

test('still ends after an operator that cannot be set up', () => {
  const { emit, seen } = probe(perKey(letter, explode));
  emit('a1', END);
  expect(seen).toEqual([failure(boom), END]);
});
