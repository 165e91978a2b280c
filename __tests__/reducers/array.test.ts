import { array, compose, transduce } from '../../src/index.js';

test('collects into a new array each time', () => {
  expect(transduce(compose(), array, [1])).toEqual([1]);
  expect(transduce(compose(), array, [2])).toEqual([2]);
});
