import { computed, signal } from '@preact/signals-core';
import { atom } from 'nanostores';
import { legacy_createStore } from 'redux';
import { BehaviorSubject } from 'rxjs';
import { derived, get, readonly, writable } from 'svelte/store';
import { createStore } from 'zustand/vanilla';
import { first, from, fromStore, pipe, store, switchMap, toStore } from '../../src/index.js';
import { boom, END, failure, manual, probe, record, refusal } from '../support/probe.js';

/** Each store, holding 0, with the way to set it. */
const stores = {
  Svelte: (made = writable(0)) => [made, made.set],
  "Svelte's readonly": (made = writable(0)) => [readonly(made), made.set],
  nanostores: (made = atom(0)) => [made, made.set],
  Redux: (made = legacy_createStore((n = 0, { to = n }) => to)) => [
    made,
    (to) => made.dispatch({ type: 'set', to }),
  ],
  zustand: (made = createStore(() => 0)) => [made, made.setState],
  'a Preact signal': (made = signal(0)) => [made, (n) => (made.value = n)],
  'a computed Preact signal': (made = signal(0)) => [
    computed(() => made.value),
    (n) => (made.value = n),
  ],
};

/** Counts the listeners that are on a store. */
const watched = (made) => {
  const { subscribe } = made;
  const count = { listeners: 0 };
  made.subscribe = (...args) => {
    const leave = subscribe.apply(made, args);
    count.listeners++;
    return () => {
      count.listeners--;
      leave();
    };
  };
  return count;
};

describe.each(Object.entries(stores))('%s', (_, make) => {
  test('fromStore gives the current value once, then each change, and leaves no listener', () => {
    const [made, set] = make();
    const count = watched(made);
    const source = fromStore(made);
    set(1);
    const { seen, unsubscribe } = record(source, (n) => n === 2 && set(3));
    [1, 2, 3].forEach((n) => set(n));
    unsubscribe();
    expect([seen, record(pipe(source, first)).seen, count.listeners]).toEqual([
      [1, 2, 3],
      [3, END],
      0,
    ]);
  });

  test('from, or a flattening callback, leaves it unharmed', () => {
    const [made, set] = make();
    const count = watched(made);
    const { emit, seen } = probe(switchMap(() => made));
    emit(0);
    expect(() => set(1)).not.toThrow();
    expect([count.listeners, seen.at(-1)]).toEqual([0, failure(expect.anything())]);
  });

  test.defaultBuild('refuses to be taken by from, which names fromStore', () => {
    const attempt = () => {
      throw record(from(make()[0])).seen.at(-2).failure;
    };
    expect(attempt).toThrow(/^from needs fromStore/);
  });
});

test('fromStore takes a BehaviorSubject, and a Svelte store that is changed in place', () => {
  const [subject, list] = [new BehaviorSubject(1), writable([])];
  const runs = [record(fromStore(subject)), record(fromStore(list))];
  list.update((same) => same);
  runs[0].unsubscribe();
  expect([...runs.map(({ seen }) => seen), subject.observed]).toEqual([[1], [[], []], false]);
});

test.defaultBuild('refuses what is no store', () => {
  for (const wrong of [undefined, {}]) expect(() => fromStore(wrong)).toThrow(refusal('fromStore'));
});

test("our store works with Svelte's helpers, also from inside a listener", () => {
  const count = store(1);
  const seen = [];
  derived(count, (n) => n * 10).subscribe((n) => seen.push([n, get(count)]));
  count.set(2);
  expect(seen).toEqual([
    [10, 1],
    [20, 2],
  ]);
});

test('what toStore returns is a source, which starts with its current value and never ends', () => {
  const { source, emit, fail, attached } = manual();
  const latest = toStore(source, 0);
  const early = record(pipe(latest));
  emit(1);
  fail(boom);
  emit(END);
  expect([early.seen, record(pipe(latest, first)).seen, attached()]).toEqual([
    [0, 1, failure(boom)],
    [1, END],
    false,
  ]);
});

test.each([
  ['an observer', (observer) => [observer.next(1), observer.error(boom)]],
  ['callbacks', (next, error) => [next(1), error(boom)]],
])('from still takes a bare subscribe that wants %s', (_, produce) => {
  const unsubscribe = jest.fn();
  const { seen } = record(from({ subscribe: (...args) => produce(...args) && { unsubscribe } }));
  expect([seen, unsubscribe.mock.calls.length]).toEqual([[1, failure(boom), END], 1]);
});
