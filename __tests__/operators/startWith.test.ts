import { pipe, startWith, take, tap } from '../../src/index.js';
import { END, manual, over, probe } from '../support/probe.js';
import { settle } from '../support/uncaught.js';

test('emits in a microtask, so that every chained listener gets the values', async () => {
  const calls = [];
  pipe(manual().source, startWith(1, 2))
    .on('x', (n) => calls.push(n))
    .on('x', (n) => calls.push(-n));
  expect(calls).toEqual([]);
  await settle();
  expect(calls).toEqual([1, -1, 2, -2]);
});

test('emits before a value or an end that comes sooner, and only then', async () => {
  const early = probe(startWith(1));
  const ended = probe(startWith(1));
  early.emit(2);
  ended.emit(END);
  await settle();
  expect(early.seen).toEqual([1, 2]);
  expect(ended.seen).toEqual([1, END]);
});

test('works over a collection', () => {
  expect(over(startWith(1, 2), [3, 4])).toEqual([1, 2, 3, 4]);
  expect(over(startWith(1), [])).toEqual([1]);
});

test('passes a stop on', () => {
  expect(over([startWith(1, 2), take(1)], [3])).toEqual([1]);
});

test('emits nothing after the listener has left', async () => {
  const f = jest.fn();
  probe([startWith(1), tap(f)]).unsubscribe();
  await settle();
  expect(f).not.toHaveBeenCalled();
});
