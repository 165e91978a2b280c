import { accumulate, array, reduced, sum, take } from '../../src/index.js';
import { boom, END, explodeOn, failure, over, probe } from '../support/probe.js';

test('emits the latest of n values, and stops', () => {
  const { emit, seen, attached } = probe(accumulate(2));
  emit(1, 2);
  expect(seen).toEqual([2, END]);
  expect(attached()).toBe(false);
});

test('goes on with repeat, and the end flushes a partial batch', () => {
  expect(over(accumulate(2, true, array), [1, 2, 3])).toEqual([[1, 2], [3]]);
});

test('flushes no empty batch', () => {
  expect(over(accumulate(2, true, array), [1, 2])).toEqual([[1, 2]]);
});

test('flushes after an early stop', () => {
  expect(over([take(3), accumulate(2, true, array)], [1, 2, 3, 4, 5, 6, 7, 8, 9])).toEqual([
    [1, 2],
    [3],
  ]);
});

test('takes the reducer in the place of the flag', () => {
  expect(over(accumulate(2, sum), [1, 2, 3, 4])).toEqual([3]);
});

test('starts a function reducer from undefined in every batch', () => {
  expect(
    over(
      accumulate(2, true, (total = 10, n) => total + n),
      [1, 2, 3, 4],
    ),
  ).toEqual([13, 17]);
});

test('finishes a batch with the result step', () => {
  expect(over(accumulate(2, true, { ...array, '@@transducer/result': String }), [1, 2, 3])).toEqual(
    ['1,2', '3'],
  );
});

test('unwraps a reduced accumulator', () => {
  expect(
    over(
      accumulate(2, (total = 0, n) => reduced(total + n)),
      [1, 2],
    ),
  ).toEqual([3]);
});

test('emits nothing for n = 0', () => {
  expect(over(accumulate(0), [1])).toEqual([]);
  expect(over(accumulate(0, true, array), [1])).toEqual([]);
});

test('does not count a value on which the reducer throws', () => {
  const { emit, seen } = probe(accumulate(2, (total = 0, n) => total + explodeOn(2)(n)));
  emit(1, 2, 3);
  expect(seen).toEqual([failure(boom), 4, END]);
});
