import { getEventListeners } from 'node:events';
import { PassThrough } from 'node:stream';
import {
  accumulate,
  concat,
  create,
  defer,
  finalize,
  flow,
  from,
  last,
  merge,
  of,
  pipe,
  retry,
  take,
  until,
} from '../../src/index.js';
import { boom, END, failure, manual, probe, record } from '../support/probe.js';
import { settle } from '../support/uncaught.js';

test('ends when a signal aborts, dropping what is before it and flushing what is after', () => {
  const controller = new AbortController();
  const { emit, seen, attached } = probe([accumulate(2, true), until(controller.signal), last]);
  emit(1, 2, 3);
  controller.abort();
  expect(seen).toEqual([2, END]);
  expect(attached()).toBe(false);
});

test('ends with no value if the signal has aborted already', () => {
  const eager = create(({ next }) => next(1));
  expect(record(pipe(eager, until(AbortSignal.abort()))).seen).toEqual([END]);
});

test('leaves no listener on the signal when the pipeline ends by itself', () => {
  const { signal } = new AbortController();
  const { emit } = probe([until(signal), take(1)]);
  expect(getEventListeners(signal, 'abort')).toHaveLength(1);
  emit(1);
  expect(getEventListeners(signal, 'abort')).toHaveLength(0);
});

test("ends at a source's first value, and releases it", () => {
  const notifier = manual();
  const { emit, seen } = probe(until(notifier.source));
  emit(1);
  notifier.emit(undefined);
  emit(2);
  expect(seen).toEqual([1, END]);
  expect(notifier.attached()).toBe(false);
});

test("goes on after the notifier's failure or end", () => {
  const notifier = manual();
  const { emit, seen } = probe(until(notifier.source));
  notifier.fail(boom);
  notifier.emit(END);
  emit(1);
  expect(seen).toEqual([failure(boom), 1]);
});

test('ends when a promise resolves', async () => {
  const { emit, seen } = probe(until(Promise.resolve()));
  emit(1);
  await settle();
  expect(seen).toEqual([1, END]);
});

describe.each([
  ['an aborted signal', () => AbortSignal.abort()],
  ['a source that answers at once', () => of(0)],
])('under %s', (_, notifier) => {
  test.each(
    Object.entries({
      defer,
      retry,
      'a merge': (send) => merge(concat(defer(send))),
      'a pipeline': (send) => pipe(pipe(defer(send), last)),
      'a flow': (send) => flow(defer(send), last),
    }),
  )('the callback in %s is not called', (_, make) => {
    const send = jest.fn(() => [1]);
    const { seen } = record(pipe(make(send), last, until(notifier())));
    expect([seen, send.mock.calls]).toEqual([[END], []]);
  });

  test('a stream is still closed, and before finalize', () => {
    const stream = new PassThrough();
    const log = [];
    record(
      pipe(
        pipe(from(stream)),
        finalize(() => log.push(stream.destroyed)),
        until(notifier()),
      ),
    );
    expect(log).toEqual([true]);
  });
});
