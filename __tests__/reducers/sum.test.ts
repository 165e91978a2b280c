import { compose, sum, transduce } from '../../src/index.js';

test('adds up from zero', () => {
  expect(transduce(compose(), sum, [1, 2, 3])).toBe(6);
  expect(transduce(compose(), sum, [])).toBe(0);
});
