import { skipUntil } from '../../src/index.js';
import { isEven, over } from '../support/probe.js';

test('passes everything from the match, keeping it', () => {
  expect(over(skipUntil(isEven), [1, 2, 3])).toEqual([2, 3]);
});
