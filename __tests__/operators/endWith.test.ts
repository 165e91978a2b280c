import * as R from 'ramda';
import { endWith, take } from '../../src/index.js';
import { over } from '../support/probe.js';

test('emits its values at the end, and after an earlier stop', () => {
  expect(over(endWith(8, 9), [1])).toEqual([1, 8, 9]);
  expect(over([take(1), endWith(9)], [1, 2])).toEqual([1, 9]);
});

test("emits nothing after a later stop, another library's too", () => {
  expect(over([endWith(9), R.takeWhile((n) => n !== 2)], [1, 2])).toEqual([1]);
});
