import { compose, log, transduce } from '../../src/index.js';

test('joins with newlines, counting empty strings', () => {
  expect(transduce(compose(), log, ['', 'a', '', 1])).toBe('\na\n\n1');
});

test('gives an empty string for nothing', () => {
  expect(transduce(compose(), log, [])).toBe('');
});
