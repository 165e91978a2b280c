import { array, log, operator, reduce, reduced, sum } from '../../src/index.js';
import { boom, END, explodeOn, failure, over, probe } from '../support/probe.js';

test('emits the result at the end, and the seed if there were no values', () => {
  const add = reduce((total, n) => total + n, 10);
  expect([over(add, [1, 2]), over(add, [])]).toEqual([[13], [10]]);
});

test('takes a reducer object, started afresh for each run and finished', () => {
  const all = reduce(array);
  expect([over(all, [1]), over(all, [2]), over(reduce(log), [])]).toEqual([[[1]], [[2]], ['']]);
});

test('stops when the reducer does', () => {
  const upToTwo = reduce((total, n) => (n === 2 ? reduced(total) : total + n), 0);
  expect(over(upToTwo, [1, 2, 3])).toEqual([1]);
  const flushing = operator((next, held) => {
    held.push(9);
    return next;
  });
  expect(over([flushing, upToTwo], [1, 2])).toEqual([1]);
});

test('loses only the value on which the reducer throws', () => {
  const { emit, seen } = probe([reduce((total, n) => total + explodeOn(2)(n), 0), reduce(sum)]);
  emit(1, 2, 3, END);
  expect(seen).toEqual([failure(boom), 4, END]);
});
