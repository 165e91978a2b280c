import { EventEmitter, on } from 'node:events';
import { BehaviorSubject } from 'rxjs';
import { from, pipe, take } from '../../src/index.js';
import {
  boom,
  counter,
  END,
  explode,
  failure,
  listenersOn,
  manual,
  record,
  refusal,
} from '../support/probe.js';
import { settle } from '../support/uncaught.js';

test('gives a source back as it is', () => {
  const { source } = manual();
  expect(from(source)).toBe(source);
});

test("names a promise's value 'resolved'", async () => {
  const listener = jest.fn();
  pipe(from(Promise.resolve(1))).on('resolved', listener);
  await settle();
  expect(listener.mock.calls).toEqual([[1]]);
});

test('starts an iterable in a microtask, afresh for each run, and awaits nothing in it', async () => {
  const values = [1, Promise.resolve(2)];
  const source = from(values);
  const runs = [record(source), record(source)];
  expect(runs[0].seen).toEqual([]);
  await settle();
  for (const { seen } of runs) expect(seen).toEqual([...values, END]);
});

test('pulls no more than it needs, and closes the iterator before the end', async () => {
  const [endless, counts] = counter();
  let atEnd;
  pipe(from(endless), take(3)).subscribe({ complete: () => (atEnd = { ...counts }) });
  await settle();
  expect(atEnd).toEqual({ pulls: 3, closings: 1 });
});

test('pulls nothing if the listener leaves at once', async () => {
  const [endless, counts] = counter();
  record(from(endless)).unsubscribe();
  record(from([1])).unsubscribe();
  await settle();
  expect(counts.pulls).toBe(0);
});

test('closes a generator that stops the pipeline from within', async () => {
  const closed = jest.fn();
  function* values() {
    try {
      yield unsubscribe();
    } finally {
      closed();
    }
  }
  const { seen, unsubscribe } = record(from(values()));
  await settle();
  expect([seen, closed.mock.calls.length]).toEqual([[], 1]);
});

test('fails, then ends, when an iterator throws or cannot be opened', async () => {
  async function* values() {
    yield 1;
    explode();
  }
  const [throwing, unopened] = [
    record(from(values())),
    record(from({ [Symbol.iterator]: explode })),
  ];
  await settle();
  expect([throwing.seen, unopened.seen]).toEqual([
    [1, failure(boom), END],
    [failure(boom), END],
  ]);
});

test('closes an idle async iterator at once', () => {
  const emitter = new EventEmitter();
  record(from(on(emitter, 'x'))).unsubscribe();
  expect(listenersOn(emitter)).toBe(0);
});

test.defaultBuild('refuses anything else', () => {
  for (const wrong of [undefined, null, 1, {}, new EventEmitter()])
    expect(() => from(wrong)).toThrow(refusal('from'));
});

test.each([
  ['getState', { getState: () => 1 }],
  ['peek', { peek: () => 1 }],
  ['listen', { listen: () => {} }],
  ['set and update', { set: () => {}, update: () => {} }],
])('takes an observable that has %s, as a store might', (_, members) => {
  const subject = Object.assign(new BehaviorSubject(1), members);
  const bare = { ...members, subscribe: (observer) => subject.subscribe(observer) };
  const runs = [record(from(subject)), record(from(bare))];
  subject.complete();
  for (const { seen } of runs) expect(seen).toEqual([1, END]);
});

test.each([
  ['error', [1, failure(boom), END]],
  ['complete', [1, END]],
])('hears the %s of a subscribe that would take a function as next alone', (ending, expected) => {
  const subscribe = (given) => {
    const observer = typeof given === 'function' ? { next: given } : given;
    observer.next(1);
    observer[ending]?.(boom);
    return { unsubscribe: () => {} };
  };
  expect(record(from({ subscribe })).seen).toEqual(expected);
  expect(record(from({ subscribe: subscribe.bind(null) })).seen).toEqual(expected);
});

test('fails with what subscribe throws', () => {
  expect(record(from({ subscribe: explode })).seen).toEqual([failure(boom), END]);
});
