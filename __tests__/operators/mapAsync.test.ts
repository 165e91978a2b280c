import { array, first, from, mapAsync, pipe, toPromise } from '../../src/index.js';
import { boom, END, explodeOn, failure, probe } from '../support/probe.js';
import { settle, uncaught } from '../support/uncaught.js';

/** An `f` whose calls the test settles by hand. */
const byHand = () => {
  const calls = {};
  const f = (value, signal) =>
    new Promise((resolve, reject) => (calls[value] = { resolve, reject, signal }));
  return { calls, f };
};

test('keeps results and failures in the order of the input', async () => {
  const { calls, f } = byHand();
  const { emit, seen } = probe(mapAsync(f, 3));
  emit('a', 'b', 'c', END);
  calls.c.resolve('C');
  calls.b.reject(boom);
  await settle();
  expect(seen).toEqual([]);
  calls.a.resolve('A');
  await settle();
  expect(seen).toEqual(['A', failure(boom), 'C', END]);
});

test('counts a result against its concurrency until it is emitted', async () => {
  const { calls, f } = byHand();
  probe(mapAsync(f, 2)).emit('a', 'b', 'c');
  calls.b.resolve();
  await settle();
  expect(Object.keys(calls)).toEqual(['a', 'b']);
  calls.a.resolve();
  await settle();
  expect(Object.keys(calls)).toEqual(['a', 'b', 'c']);
});

test('opens nothing but a promise, and puts an exception in its place', async () => {
  const { emit, seen } = probe(mapAsync(explodeOn(2), 9));
  emit('text', 2, [1], Promise.resolve([3]));
  await settle();
  expect(seen).toEqual(['text', failure(boom), [1], [3]]);
});

test('aborts what is not emitted when it is left, and ignores its outcome', async () => {
  const { calls, f } = byHand();
  const { emit, unsubscribe } = probe(mapAsync(f, 2));
  emit('a', 'b', 'c');
  unsubscribe();
  calls.a.reject(boom);
  expect(Object.values(calls).map(({ signal }) => signal.aborted)).toEqual([true, true]);
  expect(await uncaught()).toEqual([]);
});

test('does not abort work whose result it has emitted', async () => {
  const signals = pipe(
    from([1, 2]),
    mapAsync((_, signal) => signal),
    first,
  );
  expect((await toPromise(signals, array)).map(({ aborted }) => aborted)).toEqual([false]);
});
