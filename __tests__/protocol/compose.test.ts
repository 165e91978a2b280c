import { compose, filter, first, map } from '../../src/index.js';
import { isEven, over, refusal } from '../support/probe.js';

test('joins left to right, and nests', () => {
  expect(
    over(
      compose(
        map((n) => n + 1),
        compose(filter(isEven), map(String)),
      ),
      [1, 2, 3],
    ),
  ).toEqual(['2', '4']);
});

test('passes everything with no operator', () => {
  expect(over(compose(), [1])).toEqual([1]);
});

test.defaultBuild('refuses what is not a function', () => {
  expect(() => compose(first, undefined)).toThrow(refusal('compose'));
});
