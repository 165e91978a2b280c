import { create, from, toStore } from '../../src/index.js';
import { boom, END, manual, refusal } from '../support/probe.js';
import { uncaught } from '../support/uncaught.js';

test('calls a subscriber with the current value, then each new one', () => {
  const { source, emit, attached } = manual();
  const { subscribe, get } = toStore(source, 0);
  const seen = [];
  expect([get(), attached()]).toEqual([0, false]);
  const unsubscribe = subscribe((n) => seen.push([n, get()]));
  emit(1);
  unsubscribe();
  expect([seen, get(), attached()]).toEqual([
    [
      [0, 0],
      [1, 1],
    ],
    1,
    false,
  ]);
});

test('starts from what the source gives as it is attached', () => {
  const listener = jest.fn();
  toStore(
    create(({ next }) => next(1)),
    0,
  ).subscribe(listener);
  expect(listener.mock.calls).toEqual([[1]]);
});

test('shares one run, and does not restart an ended source under its subscribers', () => {
  const { source, emit, attached } = manual();
  const store = toStore(source, 0);
  const [early, late] = [jest.fn(), jest.fn()];
  store.subscribe(early);
  emit(1, END);
  store.subscribe(late);
  expect([early.mock.calls, late.mock.calls, attached()]).toEqual([[[0], [1]], [[1]], false]);
});

test('reports a failure, and goes on', async () => {
  const { source, emit, fail } = manual();
  const store = toStore(source, 0);
  store.subscribe(() => {});
  fail(boom);
  emit(1);
  expect([await uncaught(), store.get()]).toEqual([[boom], 1]);
});

test.defaultBuild('refuses wrong arguments', () => {
  expect(() => toStore(1, 1)).toThrow(refusal('toStore'));
  expect(() => toStore(from([]), 1).subscribe()).toThrow(refusal('toStore'));
});
