import * as R from 'ramda';
import * as p from '../../src/index.js';

test.each([
  ['takeWhile', (n) => n < 3],
  ['takeUntil', (n) => n === 3],
])("Ramda's curry calls %s once it has the predicate", (name, predicate) => {
  expect(p[name].length).toBe(1);
  expect(p.transduce(R.curry(p[name])(predicate), p.array, [1, 2, 3, 4])).toEqual([1, 2]);
});
