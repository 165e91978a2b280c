import { EventEmitter } from 'node:events';
import { createStore } from 'zustand/vanilla';
import * as p from '../../src/index.js';
import { END, failure, probe, record } from '../support/probe.js';
import { settle } from '../support/uncaught.js';

const error = (name, message) =>
  expect.objectContaining({ name, message: expect.stringContaining(message) });
const f = () => [];
const source = p.of();

const waits = {
  accumulateInterval: p.accumulateInterval,
  batch: (quiet) => p.batch({ quiet }),
  debounce: p.debounce,
  debounceLeading: p.debounceLeading,
  delay: p.delay,
  interval: p.interval,
  linger: (ms) => p.linger(p.subject(), ms),
  perKey: (idle) => p.perKey(f, p.first, { idle }),
  rateLimit: (ms) => p.rateLimit(1, ms),
  repeat: (wait) => p.repeat(source, { wait }),
  retry: (wait) => p.retry(source, { wait }),
  throttle: p.throttle,
  timeout: p.timeout,
  timer: p.timer,
};

const counts = {
  accumulate: p.accumulate,
  batch: (size) => p.batch({ size }),
  limit: p.limit,
  mapAsync: (n) => p.mapAsync(f, n),
  mergeMap: (n) => p.mergeMap(f, n),
  rateLimit: (n) => p.rateLimit(n, 1),
  repeat: (times) => p.repeat(source, { times }),
  replay: (n) => p.replay(source, n),
  reset: (n) => p.preactor(new EventEmitter(), 'x').reset(n),
  retry: (times) => p.retry(source, { times }),
  skip: p.skip,
  slice: p.slice,
  splitLines: (maxLength) => p.splitLines({ maxLength }),
  subject: (replay) => p.subject({ replay }),
  take: p.take,
  toAsyncIterable: (limit) => p.toAsyncIterable(source, { limit }),
};

test.each(Object.entries(waits))('%s still refuses a bad wait', (name, make) => {
  for (const ms of [-1, NaN, Infinity, '1'])
    expect(() => make(ms)).toThrow(error('TypeError', name));
  expect(() => make(2 ** 31)).toThrow(error('RangeError', name));
  expect(() => make(2 ** 31 - 1)).not.toThrow();
});

test.each(Object.entries(counts))('%s still refuses a bad count', (name, make) => {
  for (const n of [1.5, NaN, '1']) expect(() => make(n)).toThrow(error('TypeError', name));
});

test.each(['onlyWithin', 'notWithin'])('%s still refuses a bad moment', (name) => {
  for (const moment of [-1, NaN, new Date(NaN)])
    expect(() => p[name](moment, 0)).toThrow(error('TypeError', name));
});

test('retry still refuses a bad jitter and resetAfter, and fromObserver a missing class', () => {
  for (const options of [{ jitter: 2 }, { jitter: NaN }, { resetAfter: -1 }])
    expect(() => p.retry(source, options)).toThrow(error('TypeError', 'retry'));
  expect(() => p.fromObserver(undefined, {})).toThrow(error('TypeError', 'a server'));
});

test('the checks on shapes are gone', () => {
  expect(() => [p.map(1), p.delay(1, 'yes'), p.merge(1), p.compose(1)]).not.toThrow();
});

test('a result that from cannot take is still a failure', async () => {
  const { emit, seen } = probe(p.concatMap((work) => work));
  emit(undefined, [1], END);
  await settle();
  expect(seen).toEqual([failure(error('TypeError', '')), 1, END]);
});

test('from still leaves no listener on a store, and names fromStore', () => {
  const store = createStore(() => 0);
  const { seen } = record(p.from(store));
  expect(() => store.setState(1)).not.toThrow();
  expect(seen).toEqual([failure(error('TypeError', 'fromStore')), END]);
});
