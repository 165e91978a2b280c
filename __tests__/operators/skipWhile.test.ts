import { skipWhile } from '../../src/index.js';
import { isEven, over } from '../support/probe.js';

test('passes everything from the first value that fails', () => {
  expect(over(skipWhile(isEven), [2, 4, 5, 6])).toEqual([5, 6]);
});
