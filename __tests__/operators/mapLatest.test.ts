import { first, mapLatest, of } from '../../src/index.js';
import { boom, END, explodeOn, failure, probe, useFakeTime } from '../support/probe.js';
import { settle } from '../support/uncaught.js';

useFakeTime();

const answerIn = (ms, signals = {}) => {
  const f = (value, signal) => {
    signals[value] = signal;
    return new Promise((resolve, reject) => {
      setTimeout(resolve, ms, value.toUpperCase());
      signal.onabort = () => reject(boom);
    });
  };
  return [mapLatest(f), () => Object.values(signals).map(({ aborted }) => aborted)];
};

test('aborts the work under way, ignores its outcome, and the end waits for the latest', async () => {
  const [operator, aborted] = answerIn(10);
  const { emit, timeline } = probe(operator);
  emit('a');
  await jest.advanceTimersByTimeAsync(5);
  emit('b', END);
  await jest.runAllTimersAsync();
  expect([timeline, aborted()]).toEqual([
    [
      [15, 'B'],
      [15, END],
    ],
    [true, false],
  ]);
});

test.each([
  ['a new value', [], ({ emit }) => emit('b')],
  ['leaving', [], ({ unsubscribe }) => unsubscribe()],
  ['a later stop', [first], () => {}],
])('does not abort finished work at %s', async (_, later, act) => {
  const [operator, aborted] = answerIn(1);
  const run = probe([operator, ...later]);
  run.emit('a');
  await jest.runAllTimersAsync();
  act(run);
  expect([run.seen[0], aborted()[0]]).toEqual(['A', false]);
});

test('aborts its work when the listener leaves', async () => {
  const [operator, aborted] = answerIn(1);
  const { emit, unsubscribe } = probe(operator);
  emit('a');
  unsubscribe();
  expect(aborted()).toEqual([true]);
});

test.each([['text'], [[1, 2]], [of(1)]])('never opens the result %p', async (result) => {
  const { emit, seen } = probe(mapLatest(() => result));
  emit(0);
  await settle();
  expect(seen[0]).toBe(result);
});

test('passes on a rejection, and an exception at once, and goes on', async () => {
  const { emit, seen } = probe(
    mapLatest((n) => (explodeOn(1)(n) === 2 ? Promise.reject('two') : n)),
  );
  emit(1, 2);
  await settle();
  emit(3);
  await settle();
  emit(1, END);
  expect(seen).toEqual([failure(boom), failure('two'), 3, failure(boom), END]);
});

test('starts no work if aborting the earlier one stops the pipeline', () => {
  const f = jest.fn((_, signal) => new Promise(() => (signal.onabort = () => unsubscribe())));
  const { emit, unsubscribe } = probe(mapLatest(f));
  emit(1, 2);
  expect(f).toHaveBeenCalledTimes(1);
});
