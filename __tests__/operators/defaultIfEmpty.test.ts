import { defaultIfEmpty, empty } from '../../src/index.js';
import { over } from '../support/probe.js';

test('emits its value only if there was none', () => {
  expect(over(defaultIfEmpty('x'), [undefined])).toStrictEqual([undefined]);
  expect(over(defaultIfEmpty(undefined), [])).toStrictEqual([undefined]);
  expect(over([empty, defaultIfEmpty('x')], [1])).toEqual(['x']);
});
