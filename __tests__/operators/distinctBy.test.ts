import { distinctBy } from '../../src/index.js';
import { over } from '../support/probe.js';

test('drops a value whose key has been seen', () => {
  expect(over(distinctBy(parseFloat), ['1a', '2a', '1b', 'x', 'y'])).toEqual(['1a', '2a', 'x']);
});
