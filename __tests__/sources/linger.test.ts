import * as p from '../../src/index.js';
import {
  boom,
  END,
  failure,
  manual,
  record,
  refusal,
  useFakeTime,
  wait,
} from '../support/probe.js';
import { settle } from '../support/uncaught.js';

useFakeTime();

/** A lingering run over a source that the test drives, and that counts how often it is opened. */
const start = (share = p.replay, ms = 100) => {
  const input = manual();
  const open = jest.fn(() => input.source);
  const shared = share(p.defer(open));
  const state = () => ({
    opened: open.mock.calls.length,
    attached: input.attached(),
    timers: jest.getTimerCount(),
  });
  return { ...input, shared, lingering: p.linger(shared, ms), state };
};

test('is lazy, and lets go ms after its last listener has left', () => {
  const { lingering, state } = start();
  expect(state()).toEqual({ opened: 0, attached: false, timers: 0 });
  const [a, b] = [record(lingering), record(lingering)];
  a.unsubscribe();
  wait(500);
  b.unsubscribe();
  wait(99);
  expect(state()).toEqual({ opened: 1, attached: true, timers: 1 });
  wait(1);
  expect(state()).toEqual({ opened: 1, attached: false, timers: 0 });
});

test.each([
  ['replay', ['b', 'c']],
  ['pipe', ['c']],
])('over %s, one who comes meanwhile finds the same run, and the wait is off', (name, heard) => {
  const { lingering, emit, state } = start(p[name]);
  const early = record(lingering);
  emit('a');
  early.unsubscribe();
  emit('b');
  const late = record(lingering);
  wait(1000);
  emit('c');
  expect([early.seen, late.seen, state()]).toEqual([
    ['a'],
    heard,
    { opened: 1, attached: true, timers: 0 },
  ]);
});

test('counts from the latest leaving, with one timer, and then starts afresh', () => {
  const { lingering, emit, state } = start();
  for (let visit = 0; visit < 5; visit++) {
    record(lingering).unsubscribe();
    emit(visit);
    wait(99);
  }
  expect(state()).toEqual({ opened: 1, attached: true, timers: 1 });
  wait(1);
  expect([record(lingering).seen, state().opened]).toEqual([[], 2]);
});

test.each([
  ['ends', ({ emit }) => emit(END)],
  ['fails', ({ fail }) => fail(boom)],
])('a run that %s while nobody listens is let go at once, in silence', (_, finish) => {
  const run = start(p.pipe);
  record(run.lingering).unsubscribe();
  finish(run);
  expect(run.state()).toEqual({ opened: 1, attached: false, timers: 0 });
});

test('passes failures and the end on, and then has no timer', () => {
  const { lingering, emit, fail, state } = start();
  const { seen } = record(lingering);
  fail(boom);
  emit('a', END);
  expect([seen, state()]).toEqual([
    [failure(boom), 'a', END],
    { opened: 1, attached: false, timers: 0 },
  ]);
});

test('does not start a run again that ended as it was attached', () => {
  const open = jest.fn(() => p.of(1));
  const { seen } = record(p.flow(p.linger(p.pipe(p.defer(open)), 100), p.first));
  expect([seen, open.mock.calls.length, jest.getTimerCount()]).toEqual([[1, END], 1, 0]);
});

test('a listener that is stopped from the start neither opens the run nor prolongs the wait', () => {
  const { lingering, state } = start();
  const stopped = p.flow(lingering, p.until(AbortSignal.abort()));
  record(stopped);
  expect(state().opened).toBe(0);
  record(lingering).unsubscribe();
  wait(50);
  record(stopped);
  wait(50);
  expect(state()).toEqual({ opened: 1, attached: false, timers: 0 });
});

test('leaves the run to those who listen to it directly', () => {
  const { lingering, shared, emit } = start();
  const direct = record(shared);
  record(lingering).unsubscribe();
  wait(100);
  emit('a');
  expect(direct.seen).toEqual(['a']);
});

test('keeps the names of its source', () => {
  const { source, emit } = manual();
  const hear = jest.fn();
  p.pipe(p.linger(p.pipe(source), 1)).on('x', hear);
  emit(1);
  expect(hear.mock.calls).toEqual([[1]]);
});

test('keeps Node alive unless unref is set', () => {
  const spy = jest.spyOn(globalThis, 'setTimeout');
  const keepsAlive = (unref) => {
    p.linger(p.subject(), 10, unref).subscribe()();
    return spy.mock.results.at(-1).value.hasRef();
  };
  expect([undefined, true].map(keepsAlive)).toEqual([true, false]);
  spy.mockRestore();
});

test.defaultBuild('refuses what is not shared, naming pipe and replay, and a bad wait', () => {
  for (const unshared of [p.flow(p.of()), p.of(), p.store(0), undefined])
    expect(() => p.linger(unshared, 1)).toThrow(/^linger needs .*pipe or replay/);
  for (const args of [[NaN], [], [-1], [1, 'yes']])
    expect(() => p.linger(p.subject(), ...args)).toThrow(refusal('linger'));
});

describe.each(['pipe', 'replay'])('over a %s that fails and does not end', (share) => {
  test.each([1, 2])('%i of retry open it again', (count) => {
    const { lingering, state, fail, emit } = start(p[share], 5000);
    const runs = Array.from({ length: count }, () => record(p.retry(lingering, { wait: 10 })));
    fail(boom);
    expect(state().attached).toBe(false);
    wait(10);
    emit('again');
    expect(state().opened).toBe(2);
    for (const { seen } of runs) expect(seen).toEqual(['again']);
  });

  test('a listener that leaves after the next microtask keeps the run', async () => {
    const { lingering, state, fail } = start(p[share]);
    const { unsubscribe } = record(lingering);
    fail(boom);
    await settle();
    unsubscribe();
    expect(state()).toEqual({ opened: 1, attached: true, timers: 1 });
  });

  test('one who leaves at the failure takes the run from nobody who stays', () => {
    const { lingering, state, fail, emit } = start(p[share]);
    const { seen } = record(lingering);
    record(p.flow(lingering, p.endOnError()));
    fail(boom);
    emit(1);
    expect([seen, state().opened]).toEqual([[failure(boom), 1], 1]);
  });
});
