import * as root from '../src/index.js';
import * as older from '../src/transducers.js';

test('has the names of @timkendrick/transducers', () => {
  expect(Object.keys(older).sort().join(' ')).toBe(
    'array compose distinct empty filter first flatMap flatten last log map mapAll scan skip skipUntil skipWhile slice sort sum take takeUntil takeWhile transduce',
  );
});

test("its operators are the root's, but for a distinct that drops only consecutive repeats", () => {
  expect(Object.keys(older).filter((name) => older[name] !== root[name])).toEqual(['distinct']);
  expect(older.transduce(older.distinct, older.array, [1, 1, 2, 1])).toEqual([1, 2, 1]);
});
