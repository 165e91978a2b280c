import { operator, reduced, take } from '../../src/index.js';
import { isEven, over, refusal } from '../support/probe.js';

test('gives each run its own state', () => {
  const numbered = operator((next) => {
    let i = 0;
    return (acc, value) => next(acc, `${i++}${value}`);
  });
  expect(over(numbered, ['a', 'b'])).toEqual(['0a', '1b']);
});

test('emits what is held at the end, until a later operator stops', () => {
  const backwards = operator((_, held) => (acc, value) => {
    held.unshift(value);
    return acc;
  });
  expect(over([backwards, take(2)], [1, 2, 3])).toEqual([3, 2]);
});

test('stops on a reduced accumulator', () => {
  const upToEven = operator(
    (next) => (acc, n) => (isEven(n) ? reduced(next(acc, n)) : next(acc, n)),
  );
  expect(over(upToEven, [1, 2, 3])).toEqual([1, 2]);
});

test.defaultBuild('refuses what is not a function', () => {
  expect(() => operator({})).toThrow(refusal('operator'));
});
