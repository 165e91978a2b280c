import { create, of, retry } from '../../src/index.js';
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

/** A source that fails as it is attached, with the number of the attempt, and notes when. */
const failing = () => {
  const starts = [];
  return { starts, source: create(({ error }) => error(starts.push(Date.now()))) };
};

test('starts again three times by default, and delivers only the last failure', () => {
  const { starts, source } = failing();
  const { timeline } = record(retry(source));
  jest.runAllTimers();
  expect([starts, timeline]).toEqual([
    [0, 1000, 3000, 7000],
    [
      [7000, failure(4)],
      [7000, END],
    ],
  ]);
});

test('doubles its wait up to 30 s', () => {
  const { starts, source } = failing();
  record(retry(source, { times: 7 }));
  jest.runAllTimers();
  expect(starts.slice(1).map((time, i) => (time - starts[i]) / 1000)).toEqual([
    1, 2, 4, 8, 16, 30, 30,
  ]);
});

test('counts n from the last value, but times in all, and lets the input go while it waits', () => {
  const input = manual();
  const waitFor = jest.fn(() => 5);
  const { seen } = record(retry(input.source, { wait: waitFor }));
  for (const values of [[], [], [1], [2]]) {
    input.emit(...values);
    input.fail(boom);
    expect(input.attached()).toBe(false);
    wait(5);
  }
  expect(waitFor.mock.calls).toEqual([
    [1, boom],
    [2, boom],
    [1, boom],
  ]);
  expect(seen).toEqual([1, 2, failure(boom), END]);
});

test('gives up when the failure is not worth it, or when a callback throws', () => {
  const run = (options) => record(retry(failing().source, { wait: 1, ...options })).seen;
  const runs = [
    run({ when: (n) => n < 2 }),
    run({ times: 0 }),
    run({ when: explode }),
    run({ wait: () => NaN }),
  ];
  jest.runAllTimers();
  const last = [2, 1, boom, expect.objectContaining({ name: 'TypeError', cause: 1 })];
  expect(runs).toEqual(last.map((error) => [failure(error), END]));
});

test('calls a function anew, with a signal of its own', async () => {
  const open = jest
    .fn()
    .mockRejectedValueOnce(boom)
    .mockReturnValue(new Promise(() => {}));
  const { unsubscribe } = record(retry(open, { wait: 10 }));
  await jest.advanceTimersByTimeAsync(10);
  unsubscribe();
  expect(open.mock.calls.map(([signal]) => signal.aborted)).toEqual([false, true]);
});

test('leaves no timer when it is left while waiting, or from a callback', () => {
  record(retry(failing().source)).unsubscribe();
  const input = manual();
  const { unsubscribe } = record(retry(input.source, { when: () => [unsubscribe()] }));
  input.fail(boom);
  expect(jest.getTimerCount()).toBe(0);
});

test.defaultBuild('refuses wrong arguments', () => {
  const wrong = [1, { times: -1 }, { wait: '1' }, { when: true }, { unref: 1 }].map((options) => [
    of(),
    options,
  ]);
  for (const args of [[Promise.resolve()], ...wrong])
    expect(() => retry(...args)).toThrow(refusal('retry'));
});

test('awaits a promise from when, whose rejection is the failure', async () => {
  const whens = [async () => false, async (n) => n < 2, async () => explode()];
  const runs = whens.map((when) => record(retry(failing().source, { wait: 1, when })));
  await jest.runAllTimersAsync();
  expect(runs.map(({ seen }) => seen)).toEqual([1, 2, boom].map((last) => [failure(last), END]));
});

test('starts nothing if it is left while when is pending', async () => {
  const { starts, source } = failing();
  record(retry(source, { when: async () => true })).unsubscribe();
  await jest.runAllTimersAsync();
  expect(starts).toEqual([0]);
});

test('takes a negative wait as none, and keeps the failure as the cause of one too long', () => {
  const { starts, source } = failing();
  const runs = [
    record(retry(source, { wait: () => -5 })),
    record(retry(failing().source, { wait: () => 2 ** 31 })),
  ];
  jest.runAllTimers();
  expect([starts.length, runs[0].seen[0]]).toEqual([4, failure(4)]);
  expect(runs[1].seen[0].failure).toMatchObject({ name: 'RangeError', cause: 1 });
});
