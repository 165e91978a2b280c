import fc from 'fast-check';
import {
  accumulate,
  compose,
  dedupe,
  distinct,
  filter,
  first,
  flatMap,
  flatten,
  iterate,
  last,
  map,
  mapAll,
  mask,
  pairwise,
  scan,
  skip,
  skipUntil,
  skipWhile,
  slice,
  sort,
  startWith,
  sum,
  take,
  takeUntil,
  takeWhile,
} from '../../src/index.js';
import { over } from '../support/probe.js';

const small = fc.integer({ min: -1, max: 5 });
const upTo = (list, stops) => (list.some(stops) ? list.slice(0, list.findIndex(stops)) : list);
const chunks = (list, n) =>
  Array.from({ length: Math.ceil(list.length / n) }, (_, i) => list.slice(i * n, i * n + n));
const total = (list) => list.reduce((a, b) => a + b, 0);

/** For a number, an operator and a plain array function that should do the same. */
const stages = {
  map: (n) => [map((x) => x + n), (list) => list.map((x) => x + n)],
  filter: (n) => [filter((x) => x > n), (list) => list.filter((x) => x > n)],
  scan: (n) => [
    scan((a, b) => a + b, n),
    (list) => list.map((_, i) => n + total(list.slice(0, i + 1))),
  ],
  flatMap: (n) => [flatMap((x) => [x, n]), (list) => list.flatMap((x) => [x, n])],
  take: (n) => [take(n), (list) => list.filter((_, i) => i < n)],
  skip: (n) => [skip(n), (list) => list.filter((_, i) => i >= n)],
  slice: (n) => [slice(1, n), (list) => list.filter((_, i) => i >= 1 && i <= n)],
  takeWhile: (n) => [takeWhile((x) => x !== n), (list) => upTo(list, (x) => x === n)],
  takeUntil: (n) => [takeUntil((x) => x > n), (list) => upTo(list, (x) => x > n)],
  skipWhile: (n) => [
    skipWhile((x) => x < n),
    (list) => list.slice(upTo(list, (x) => x >= n).length),
  ],
  skipUntil: (n) => [
    skipUntil((x) => x === n),
    (list) => list.slice(upTo(list, (x) => x === n).length),
  ],
  first: () => [first, (list) => list.slice(0, 1)],
  last: () => [last, (list) => list.slice(-1)],
  distinct: () => [distinct, (list) => [...new Set(list)]],
  dedupe: () => [dedupe(), (list) => list.filter((x, i) => x !== list[i - 1])],
  sort: () => [sort((a, b) => a - b), (list) => list.toSorted((a, b) => a - b)],
  mapAll: (n) => [mapAll((all) => [n, ...all]), (list) => [n, ...list]],
  startWith: (n) => [startWith(n, n), (list) => [n, n, ...list]],
  pairwise: () => [
    compose(pairwise(), flatten),
    (list) => list.slice(1).flatMap((x, i) => [list[i], x]),
  ],
  mask: (n) => [
    mask([1, 0, 1], n > 2),
    (list) => list.filter((_, i) => i % 3 !== 1 && (n > 2 || i < 3)),
  ],
  accumulate: (n) => [accumulate(n + 2, true, sum), (list) => chunks(list, n + 2).map(total)],
  accumulateOnce: (n) => [
    accumulate(n + 2, sum),
    (list) =>
      chunks(list, n + 2)
        .map(total)
        .slice(0, 1),
  ],
};

const chain = fc.array(fc.tuple(fc.constantFrom(...Object.keys(stages)), small), { maxLength: 6 });

test('transduce, iterate and pipe agree with plain arrays on random chains', () => {
  const agree = (names, values) => {
    const built = names.map(([name, n]) => stages[name](n));
    const operators = built.map(([transducer]) => transducer);
    const expected = built.reduce((list, [, model]) => model(list), values);
    expect(over(operators, values)).toEqual(expected);
    expect([...iterate(compose(...operators), values)]).toEqual(expected);
  };
  fc.assert(fc.property(chain, fc.array(small, { maxLength: 12 }), agree), {
    seed: 1,
    numRuns: 2000,
  });
});
