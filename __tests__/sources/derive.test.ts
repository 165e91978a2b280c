import { derived, get } from 'svelte/store';
import { reactive } from 'vue';
import { create, derive, flow, map, pipe, replay, store, toStore } from '../../src/index.js';
import { boom, explodeOn, failure, manual, record, refusal } from '../support/probe.js';
import { uncaught } from '../support/uncaught.js';

test('is current with or without listeners, and calls f only when an input has changed', () => {
  const [a, b] = [store(1), store(NaN)];
  const f = jest.fn((a, b) => ({ a, b }));
  const { get } = derive([a, b], f);
  expect(f).not.toHaveBeenCalled();
  const first = get();
  a.set(1);
  b.set(NaN);
  expect(get()).toBe(first);
  a.set(2);
  expect([get(), f.mock.calls.length]).toEqual([{ a: 2, b: NaN }, 2]);
});

test('gives a listener the current value at once, then each result that differs', () => {
  const n = store(1);
  const isBig = derive(n, (n) => n > 9);
  const seen = [];
  const leave = isBig.subscribe((big) => seen.push(big));
  [2, 10, 11].forEach(n.set);
  expect(record(flow(isBig, map(String))).seen).toEqual(['true']);
  leave();
  n.set(0);
  expect(seen).toEqual([false, true]);
});

test('takes a store of an array as one input, and no input at all', () => {
  expect([derive(store([1, 2]), (all) => all).get(), derive([], () => 1).get()]).toEqual([
    [1, 2],
    1,
  ]);
});

test('never mixes old and new in a diamond, and works each step out once', () => {
  const n = store(1);
  const join = jest.fn((double, next) => [double, next]);
  const { seen } = record(derive([derive(n, (n) => n * 2), derive(n, (n) => n + 1)], join));
  n.set(5);
  expect([seen, join.mock.calls.length]).toEqual([
    [
      [2, 2],
      [10, 6],
    ],
    2,
  ]);
});

test('reads a ladder of diamonds in linear time', () => {
  const n = store(0);
  const get = jest.fn(n.get);
  let top = { ...n, get };
  for (let i = 0; i < 40; i++) top = derive([top, derive(top, (n) => n)], Math.max);
  n.set(1);
  expect([top.get(), get.mock.calls.length]).toEqual([1, 2]);
});

test('listens to its inputs only while it has listeners', () => {
  const { source, emit, attached } = manual();
  const text = derive(
    derive(toStore(source, 0), (n) => n + 1),
    String,
  );
  expect([text.get(), attached()]).toEqual(['1', false]);
  const runs = [record(text), record(pipe(text))];
  emit(1);
  runs[0].unsubscribe();
  runs[0].unsubscribe();
  expect([runs[1].seen, attached()]).toEqual([['1', '2'], true]);
  runs[1].unsubscribe();
  expect(attached()).toBe(false);
  expect([record(text).seen, attached()]).toEqual([['2'], true]);
});

test('starts from what an input gives as it is attached, and passes its failures on once', () => {
  const latest = toStore(
    create(({ next, error }) => [next(1), error(boom)]),
    0,
  );
  const sum = derive([latest, derive(latest, (n) => n)], (a, b) => a + b);
  expect(record(sum).seen).toEqual([2, failure(boom)]);
});

describe('what f throws', () => {
  test('is thrown by get until an input changes, through every store above it', () => {
    const n = store(1);
    const f = jest.fn(explodeOn(1));
    const above = derive(derive(n, f), String);
    expect(above.get).toThrow(boom);
    expect(above.get).toThrow(boom);
    n.set(2);
    expect([above.get(), f.mock.calls.length]).toEqual(['2', 2]);
  });

  test('is a failure for listeners, and the next change tries again', () => {
    const [n, other] = [store(0), store(0)];
    const checked = derive([derive(n, (n) => explodeOn(1)(n % 2)), other], (n) => n);
    const { seen } = record(pipe(checked));
    n.set(1);
    other.set(1);
    n.set(3);
    n.set(0);
    expect(seen).toEqual([0, failure(boom), failure(boom), 0]);
  });

  test('is reported once if no listener takes it, and not if one does', async () => {
    const n = store(0);
    const checked = derive(n, explodeOn(1));
    [1, 2].forEach(() => checked.subscribe(() => {}));
    n.set(1);
    expect(await uncaught()).toEqual([boom]);
    n.set(2);
    record(pipe(checked));
    n.set(1);
    expect(await uncaught()).toEqual([]);
  });

  test('for the initial values harms nobody who does not ask for them', () => {
    const n = store(1);
    n.set(2);
    expect(record(replay(derive(n, explodeOn(1)))).seen).toEqual([2]);
  });
});

test("is a store for Svelte's helpers, whose derived then sees no mix", () => {
  const n = store(1);
  const pair = derive([n, derive(n, (n) => -n)], (a, b) => a + b + n.get());
  const seen = [];
  const leave = derived(pair, (sum) => sum).subscribe((sum) => seen.push(sum));
  n.set(2);
  leave();
  n.set(3);
  expect([seen, get(pair)]).toEqual([[1, 2], 3]);
});

test.defaultBuild('refuses wrong arguments', () => {
  const wrong = [
    [],
    [pipe(store(0)), String],
    [[store(0), null], String],
    [{ get: String, subscribe: String }, String],
    [store(0)],
  ];
  for (const args of wrong) expect(() => derive(...args)).toThrow(refusal('derive'));
  expect(() => derive([], String).subscribe(1)).toThrow(refusal('subscribe'));
});

test.each([
  [
    'frozen deeply',
    function freeze(value) {
      if (typeof value !== 'object' || Object.isFrozen(value)) return value;
      Object.values(Object.freeze(value)).forEach(freeze);
      return value;
    },
  ],
  ['serialised', (state) => JSON.stringify(state) && state],
  ['made reactive by Vue', reactive],
])('works in a state that is %s', (_, treat) => {
  const count = store(1);
  const double = derive(count, (n) => n * 2);
  const early = record(double);
  const state = treat({ count, double });
  const late = record(derive([state.count, state.double], (a, b) => a + b));
  state.count.set(2);
  expect([early.seen, late.seen]).toEqual([
    [2, 4],
    [3, 6],
  ]);
});
