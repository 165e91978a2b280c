import { from, toAsyncIterable } from '../../src/index.js';
import { counter, drain, failure, manual, refusal } from '../support/probe.js';
import { settle } from '../support/uncaught.js';

test('gives the values in order until the end', async () => {
  expect(await drain(toAsyncIterable(from([1, 2])))).toEqual([1, 2]);
});

test('attaches when iterated, and releases when the loop is left', async () => {
  const { source, emit, attached } = manual();
  const iterable = toAsyncIterable(source);
  expect(attached()).toBe(false);
  const iterator = iterable[Symbol.asyncIterator]();
  emit(1, 2);
  for await (const value of iterator) if (value) break;
  expect(attached()).toBe(false);
  expect((await iterator.next()).done).toBe(true);
});

test('answers pending reads in order, and ends them on return', async () => {
  const { source, emit, attached } = manual();
  const iterator = toAsyncIterable(source)[Symbol.asyncIterator]();
  const reads = [iterator.next(), iterator.next()];
  emit(1);
  iterator.return();
  expect(attached()).toBe(false);
  expect(await Promise.all(reads)).toEqual([{ done: false, value: 1 }, { done: true }]);
});

test('throws a failure after the values before it', async () => {
  const { source, emit, fail, attached } = manual();
  const drained = drain(toAsyncIterable(source));
  emit(1, 2);
  fail(undefined);
  expect(attached()).toBe(false);
  expect(await drained).toStrictEqual([1, 2, failure(undefined)]);
});

test('past the limit, releases the source, hands over what it has, and throws', async () => {
  const { source, emit, attached } = manual();
  const iterator = toAsyncIterable(source, { limit: 2 })[Symbol.asyncIterator]();
  emit(1, 2);
  expect(attached()).toBe(true);
  emit(3);
  expect(attached()).toBe(false);
  expect(await drain(iterator)).toEqual([1, 2, failure(expect.any(RangeError))]);
});

test('has a limit of 100,000 by default', async () => {
  const [endless, counts] = counter();
  toAsyncIterable(from(endless))[Symbol.asyncIterator]();
  await settle();
  expect(counts).toEqual({ pulls: 100_001, closings: 1 });
});

test.defaultBuild('refuses wrong arguments', () => {
  const { source } = manual();
  for (const args of [[[1]], [source, 5], [source, { limit: 0 }], [source, { limit: 1.5 }]])
    expect(() => toAsyncIterable(...args)).toThrow(refusal('toAsyncIterable'));
});
