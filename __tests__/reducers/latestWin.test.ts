import { compose, latestWin, transduce } from '../../src/index.js';

test('keeps the latest value', () => {
  expect(transduce(compose(), latestWin, [1, 0])).toBe(0);
  expect(transduce(compose(), latestWin, [])).toBeUndefined();
});
