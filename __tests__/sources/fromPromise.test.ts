import { fromPromise, pipe } from '../../src/index.js';
import { boom, END, explode, failure, record, refusal } from '../support/probe.js';
import { settle, uncaught } from '../support/uncaught.js';

test("gives one value under 'resolved', then ends", async () => {
  const listener = jest.fn();
  const { seen } = record(pipe(fromPromise(Promise.resolve(1))).on('resolved', listener));
  await settle();
  expect([listener.mock.calls, seen]).toEqual([[[1]], [1, END]]);
});

test("fails under 'rejected', then ends", async () => {
  const listener = jest.fn();
  const { seen } = record(pipe(fromPromise(Promise.reject(boom))).on('rejected', listener));
  await settle();
  expect([listener.mock.calls, seen]).toEqual([[[boom]], [failure(boom), END]]);
});

test('tames a thenable that answers at once, twice, or by throwing', async () => {
  const twice = record(fromPromise({ then: (resolve) => [1, 2].forEach(resolve) }));
  const throwing = record(fromPromise({ then: explode }));
  await settle();
  expect([twice.seen, throwing.seen]).toEqual([
    [1, END],
    [failure(boom), END],
  ]);
});

test('ignores the outcome once the listener has left', async () => {
  const { seen, unsubscribe } = record(fromPromise(Promise.reject(boom)));
  unsubscribe();
  expect([await uncaught(), seen]).toEqual([[], []]);
});

test.defaultBuild('refuses what is not thenable', () => {
  for (const wrong of [null, {}, () => {}])
    expect(() => fromPromise(wrong)).toThrow(refusal('fromPromise'));
});
