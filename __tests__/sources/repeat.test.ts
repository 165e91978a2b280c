import { of, pipe, repeat, take } from '../../src/index.js';
import {
  boom,
  END,
  explode,
  failure,
  manual,
  record,
  refusal,
  useFakeTime,
  wait,
} from '../support/probe.js';

useFakeTime();

test('waits at each end, and starts the input again up to times more', () => {
  const waitFor = jest.fn((n) => n * 10);
  const { timeline } = record(repeat(of('a'), { times: 2, wait: waitFor }));
  jest.runAllTimers();
  expect(timeline).toEqual([
    [0, 'a'],
    [10, 'a'],
    [30, 'a'],
    [30, END],
  ]);
  expect(waitFor.mock.calls).toEqual([[1], [2]]);
});

test('has no end by default, always waits by a timer, and leaves none', () => {
  const { seen } = record(pipe(repeat(of(1)), take(3)));
  expect(seen).toEqual([1]);
  jest.runAllTimers();
  expect([seen, jest.getTimerCount()]).toEqual([[1, 1, 1, END], 0]);
});

test('passes a failure on, and lets the input go only at its end', () => {
  const input = manual();
  const { seen, unsubscribe } = record(repeat(input.source, { wait: 5 }));
  input.fail(boom);
  input.emit(1, END, 'unheard');
  wait(5);
  input.emit(2, END);
  unsubscribe();
  expect([seen, input.attached(), jest.getTimerCount()]).toEqual([[failure(boom), 1, 2], false, 0]);
});

test('calls a function anew with a signal of its own, also after a rejection', async () => {
  const open = jest
    .fn()
    .mockRejectedValueOnce(boom)
    .mockResolvedValueOnce(1)
    .mockReturnValue(new Promise(() => {}));
  const { seen, unsubscribe } = record(repeat(open, { wait: 10 }));
  await jest.advanceTimersByTimeAsync(20);
  unsubscribe();
  expect(seen).toEqual([failure(boom), 1]);
  expect(open.mock.calls.map(([signal]) => signal.aborted)).toEqual([false, false, true]);
});

test('takes a negative wait as none, and fails at one that throws or is no number', () => {
  const runs = [() => -5, explode, () => NaN].map((wait) =>
    record(repeat(of(1), { times: 1, wait })),
  );
  wait(0);
  expect(runs.map(({ seen }) => seen)).toEqual([
    [1, 1, END],
    [1, failure(boom), END],
    [1, failure(expect.objectContaining({ name: 'TypeError' })), END],
  ]);
});

test('keeps Node alive unless unref is set', () => {
  const spy = jest.spyOn(globalThis, 'setTimeout');
  for (const unref of [undefined, true]) record(repeat(of(), { unref }));
  expect(spy.mock.results.map(({ value }) => value.hasRef())).toEqual([true, false]);
  spy.mockRestore();
});

test.defaultBuild('refuses wrong arguments', () => {
  const wrong = [1, { times: -1 }, { wait: '1' }, { unref: 1 }].map((options) => [of(), options]);
  for (const args of [[Promise.resolve()], ...wrong])
    expect(() => repeat(...args)).toThrow(refusal('repeat'));
});
