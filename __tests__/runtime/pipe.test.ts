import { EventEmitter, on, once } from 'node:events';
import { of } from 'rxjs';
import pipe from '../../src/pipe.js';
import { from, map, take } from '../../src/index.js';
import {
  boom,
  END,
  explode,
  explodeOn,
  failure,
  manual,
  probe,
  record,
  refusal,
} from '../support/probe.js';
import { settle } from '../support/uncaught.js';
import { warnings } from '../support/warnings.js';

test('gives values and failures under the names of the source', () => {
  const { source, emit, fail } = manual();
  const calls = [];
  pipe(source)
    .on('x', (value) => calls.push(value))
    .on('fail', (error) => calls.push(failure(error)))
    .on('data', explode);
  emit(1);
  fail(boom);
  expect(calls).toEqual([1, failure(boom)]);
  // The default build warns of the name.
  warnings();
});

test("names them 'data' and 'error' where the source does not", async () => {
  const calls = [];
  pipe(from([1, 2]), map(explodeOn(2)))
    .on('data', (value) => calls.push(value))
    .on('error', (error) => calls.push(error));
  await settle();
  expect(calls).toEqual([1, boom]);
});

test('calls a listener with the pipeline as this', () => {
  const { source, emit } = manual();
  const listener = jest.fn();
  const pipeline = pipe(source).on('x', listener).once('x', listener);
  emit(1);
  expect(listener.mock.contexts).toEqual([pipeline, pipeline]);
});

test('skips nobody when a once listener leaves during dispatch', () => {
  const { source, emit } = manual();
  let calls = '';
  pipe(source)
    .once('x', () => (calls += 'A'))
    .on('x', () => (calls += 'B'))
    .on('x', () => (calls += 'C'));
  emit(1, 2);
  expect(calls).toBe('ABCBC');
});

test('gives an event to those who were listening when it came, as Node does', () => {
  const { source, emit } = manual();
  const [removed, added] = [jest.fn(), jest.fn()];
  const pipeline = pipe(source);
  pipeline.once('x', () => pipeline.on('x', added).off('x', removed)).on('x', removed);
  emit(1, 2);
  expect([removed.mock.calls, added.mock.calls]).toEqual([[[1]], [[2]]]);
});

test('removes one listener at a time, the latest first', () => {
  const { source, emit, attached } = manual();
  const listener = jest.fn();
  const pipeline = pipe(source)
    .on('x', listener)
    .once('x', listener)
    .off('fail', listener)
    .off('x', listener);
  emit(1, 2);
  expect(listener.mock.calls).toEqual([[1], [2]]);
  expect(pipeline.removeListener('x', listener)).toBe(pipeline);
  expect(attached()).toBe(false);
});

test('removes the once listener itself, not a twin', () => {
  const { source, emit } = manual();
  const listener = jest.fn();
  pipe(source).once('x', listener).on('x', listener);
  emit(1, 2, 3);
  expect(listener.mock.calls).toEqual([[1], [1], [2], [3]]);
});

test('is silent at once after unsubscribe or dispose, even mid-event', () => {
  for (const leave of [(_, unsubscribe) => unsubscribe(), (pipeline) => pipeline.dispose()]) {
    const { source, emit, attached } = manual();
    const pipeline = pipe(source).once('x', () => leave(pipeline, unsubscribe));
    const { seen, unsubscribe } = record(pipeline);
    emit(1);
    expect(seen).toEqual([]);
    expect(attached()).toBe(false);
  }
});

test('lets an old unsubscribe function do no harm to a new run', () => {
  const { pipeline, emit, unsubscribe } = probe([]);
  unsubscribe();
  const { seen } = record(pipeline);
  unsubscribe();
  emit(1);
  expect(seen).toEqual([1]);
});

test('can be disposed before anyone has listened', () => {
  expect(() => pipe(manual().source).dispose()).not.toThrow();
});

test("keeps an observer's this", () => {
  const { source, emit } = manual();
  const observer = {
    values: [],
    next(value) {
      this.values.push(value);
    },
  };
  pipe(source).subscribe(observer);
  emit(1, END);
  expect(observer.values).toEqual([1]);
});

test('is a source itself, with the same names', () => {
  const { source, emit, fail, attached } = manual();
  const listener = jest.fn();
  const outer = pipe(
    pipe(
      source,
      map((n) => n + 1),
    ),
    take(1),
  )
    .on('x', listener)
    .on('fail', listener);
  const { seen } = record(outer);
  fail(boom);
  emit(1);
  expect(listener.mock.calls).toEqual([[boom], [2]]);
  expect(seen).toEqual([failure(boom), 2, END]);
  expect(attached()).toBe(false);
});

test('works with events.once', async () => {
  const { source, emit, attached } = manual();
  const promise = once(pipe(source, map(String)), 'x');
  emit(1);
  expect(await promise).toEqual(['1']);
  expect(attached()).toBe(false);
  await expect(once(pipe(from([1]), map(explode)), 'data')).rejects.toBe(boom);
});

test('works with events.on', async () => {
  const { source, emit, attached } = manual();
  const events = on(pipe(source), 'x');
  emit(1, 2);
  const values = [];
  for await (const [value] of events) if (values.push(value) === 2) break;
  expect(values).toEqual([1, 2]);
  expect(attached()).toBe(false);
});

test.defaultBuild('points to the wrappers when given something else as a source', () => {
  for (const wrong of [Promise.resolve(), new EventEmitter(), of(1), [1], null, undefined]) {
    expect(() => pipe(wrong)).toThrow(refusal('pipe'));
    expect(() => pipe(wrong)).toThrow(/from\b.*fromEvent.*fromPromise/);
  }
});

test.defaultBuild('refuses wrong operators and listeners, attaching nothing', () => {
  const { source, attached } = manual();
  expect(() => pipe(source, undefined)).toThrow(refusal('pipe'));
  expect(() => pipe(source).on('x')).toThrow(refusal('on'));
  expect(() => pipe(source).once('x', 1)).toThrow(TypeError);
  expect(() => pipe(source).off('x')).toThrow(refusal('off'));
  for (const wrong of [null, 'f', { next: 1 }])
    expect(() => pipe(source).subscribe(wrong)).toThrow(refusal('subscribe'));
  expect(attached()).toBe(false);
});

test.defaultBuild('reports an operator that was not called', () => {
  expect(probe(map).seen).toEqual([failure(refusal('map'))]);
});
