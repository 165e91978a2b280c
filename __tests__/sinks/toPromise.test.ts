import { array, create, from, reduced, sum, toPromise } from '../../src/index.js';
import { boom, counter, explode, manual, refusal } from '../support/probe.js';
import { uncaught } from '../support/uncaught.js';

test('gives the last value by default', async () => {
  expect(await toPromise(from([1, 2]))).toBe(2);
  expect(await toPromise(from([]))).toBeUndefined();
});

test('gives the reduction', async () => {
  expect(await toPromise(from([1, 2]), array)).toEqual([1, 2]);
  expect(await toPromise(from([]), sum)).toBe(0);
  expect(await toPromise(from([1, 2]), (total = 10, n) => total + n)).toBe(13);
});

test('stops when the reducer does', async () => {
  expect(await toPromise(from(counter()[0]), (_, n) => (n === 3 ? reduced(n) : n))).toBe(3);
});

test('rejects at the first failure, and releases the source at once', async () => {
  const { source, fail, attached } = manual();
  const promise = toPromise(source);
  fail(boom);
  expect(attached()).toBe(false);
  await expect(promise).rejects.toBe(boom);
});

test('reports a second failure that was already on its way', async () => {
  await expect(toPromise(create(({ error }) => [1, 2].forEach(error)))).rejects.toBe(1);
  expect(await uncaught()).toEqual([2]);
});

test('rejects when the reducer throws', async () => {
  await expect(toPromise(from([1]), explode)).rejects.toBe(boom);
  await expect(toPromise(from([1]), { ...sum, '@@transducer/result': explode })).rejects.toBe(boom);
});

test.defaultBuild('refuses wrong arguments at the call', () => {
  expect(() => toPromise([1])).toThrow(refusal('toPromise'));
  expect(() => toPromise(from([]), null)).toThrow(refusal('toPromise'));
});
