import { createRequire } from 'node:module';
import { best } from './best.js';

const ITEMS = 100_000;
const TAKEN = 1000;
const items = Array.from({ length: ITEMS }, (_, i) => i);

const ours = ({ transduce, compose, array, map, filter, take, skip }) => ({
  ...{ map, filter, take, skip },
  run: (operators, list) => transduce(compose(...operators), array, list),
});

// Each contestant gives its operators, and a way to run a list through them into an array.
const libraries = {
  preactor: async () => ours(await best('preactor')),
  'preactor, CommonJS': async () =>
    ours(createRequire(import.meta.url)('../../dist/require/production/src/index.cjs')),
  async 'transducers-js'() {
    const { into, comp, map, filter, take, drop } = (await best('transducers-js')).default;
    return {
      map,
      filter,
      take,
      skip: drop,
      run: (operators, list) => into([], comp(...operators), list),
    };
  },
  async transducist() {
    const { transduce, compose, toArray, map, filter, take, drop } = await best('transducist');
    return {
      map,
      filter,
      take,
      skip: drop,
      run: (operators, list) => transduce(list, compose(...operators), toArray()),
    };
  },
  async Ramda() {
    const { into, compose, map, filter, take, drop } = await best('ramda');
    return {
      map,
      filter,
      take,
      skip: drop,
      run: (operators, list) => into([], compose(...operators), list),
    };
  },
  'array methods': async () => ({
    map: (f) => (list) => list.map(f),
    filter: (f) => (list) => list.filter(f),
    take: (n) => (list) => list.slice(0, n),
    skip: (n) => (list) => list.slice(n),
    run: (operators, list) => operators.reduce((list, operator) => operator(list), list),
  }),
};

/** Runs other chains through a library, so that its call sites are mixed. */
const warm = ({ map, filter, take, skip, run }) => {
  const some = items.slice(0, 10_000);
  const words = some.map(String);
  for (let round = 0; round < 5; round++) {
    run([map((n) => ({ n })), filter(({ n }) => n > 5), skip(1), map(({ n }) => n)], some);
    run([filter((s) => s.length > 1), take(5000), map((s) => s + '!')], words);
    run([skip(2), map((n) => n / 2), map((n) => [n]), take(9000), filter(([n]) => n > 0)], some);
    run([take(8000), filter((n) => n % 3 > 0), filter((n) => n > 9), skip(5)], some);
  }
};

const increment = (n) => n + 1;
const isEven = (n) => n % 2 === 0;
const triple = (n) => n * 3;

const work = (title, unit, limit) => ({
  title,
  unit,
  contestants: {
    ...Object.fromEntries(
      Object.entries(libraries).map(([name, load]) => [
        name,
        async () => {
          const library = await load();
          warm(library);
          const { map, filter, take, run } = library;
          const ending = limit < Infinity ? [take(limit)] : [];
          return () => run([map(increment), filter(isEven), map(triple), ...ending], items);
        },
      ]),
    ),
    'hand-written loop': () => () => {
      const result = [];
      for (let i = 0; i < items.length && result.length < limit; i++) {
        const n = increment(items[i]);
        if (isEven(n)) result.push(triple(n));
      }
      return result;
    },
  },
});

export const list = work('`map, filter, map` over 100,000 items', ['item', ITEMS], Infinity);

export const earlyTake = work('the same, then `take(1000)`', ['item taken', TAKEN], TAKEN);
