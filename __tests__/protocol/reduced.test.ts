import { isReduced, reduced } from '../../src/index.js';

test('marks an accumulator, and never twice', () => {
  const once = reduced(0);
  expect(once).toEqual({ '@@transducer/reduced': true, '@@transducer/value': 0 });
  expect(reduced(once)).toBe(once);
});

test('tells marked from unmarked', () => {
  expect([reduced(null), null, undefined, 0, {}].map(isReduced)).toEqual([
    true,
    false,
    false,
    false,
    false,
  ]);
});
