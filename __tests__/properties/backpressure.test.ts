import fc from 'fast-check';
import {
  array,
  batch,
  catchError,
  compose,
  concatMap,
  exhaustMap,
  filter,
  flatten,
  from,
  iterateAsync,
  map,
  mapAsync,
  mergeMap,
  perKey,
  pipe,
  switchMap,
  toPromise,
} from '../../src/index.js';
import { useFakeTime } from '../support/probe.js';

useFakeTime();

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const digest = (value) => [...value].reduce((sum, c) => sum + c.charCodeAt(0), 0);

async function* items(value, n) {
  for (let i = 0; i < 1 + (n % 3); i++) {
    if (n > 2) await sleep(digest(value) % 3);
    yield `${value}${i}`;
  }
}

/** Each takes a small number, the chain inside it, and the way in which a chain is run. */
const stages = {
  concatMap: (n) => concatMap((value) => items(value, n)),
  mergeMap: (n) => mergeMap((value) => items(value, n), n || Infinity),
  // Which values these two drop depends on timing, so each gets one value a key.
  switchMap: (n) =>
    perKey(
      String,
      switchMap((value) => items(value, n)),
    ),
  exhaustMap: (n) =>
    perKey(
      String,
      exhaustMap((value) => items(value, n)),
    ),
  catchError: (n) =>
    compose(
      map((value) => {
        throw value;
      }),
      catchError((value) => items(value, n)),
    ),
  mapAsync: (n) => mapAsync((value) => sleep(n).then(() => value), 1 + (n % 2)),
  filter: (n) => filter((value) => digest(value) % 4 !== n),
  batch: (n) => compose(batch({ size: n + 1 }), flatten),
  perKey: (n, inside) => perKey((value) => digest(value) % 2, inside, n % 2 ? { idle: n } : {}),
  nested: (n, inside, runOver) =>
    mergeMap((value) => runOver(inside, items(value, n)), 1 + (n % 2)),
};
const KEEP_ORDER = ['concatMap', 'mapAsync', 'filter', 'batch'];

const { chain } = fc.letrec((tie) => ({
  chain: fc.array(
    fc.oneof(
      { maxDepth: 2 },
      fc.tuple(fc.constantFrom(...Object.keys(stages).slice(0, -2), 'concatMap'), fc.nat(5)),
      fc.tuple(fc.constantFrom('perKey', 'nested'), fc.nat(5), tie('chain')),
    ),
    { minLength: 1, maxLength: 3 },
  ),
}));

const build = (description, runOver) =>
  compose(
    ...description.map(([name, n, inside]) =>
      stages[name](n, inside && build(inside, runOver), runOver),
    ),
  );
const pushing = (operator, input) => pipe(from(input), operator);

/** Runs every timer. What has not settled by then never will. */
const outcomeOf = async (promise) => {
  let outcome = 'deadlock';
  promise.then((values) => (outcome = values));
  await jest.runAllTimersAsync();
  return outcome;
};

test('pacing inner work never deadlocks, and gives the values that pushing gives', () => {
  const holds = async (description, pause) => {
    fc.pre(JSON.stringify(description).match(/Map|Error|nested/g)?.length <= 5);
    const pace = async (values = []) => {
      for await (const value of iterateAsync(build(description, iterateAsync), 'abc')) {
        values.push(value);
        if (pause) await sleep(pause);
      }
      return values;
    };
    const paced = await outcomeOf(pace());
    const pushed = await outcomeOf(toPromise(pushing(build(description, pushing), 'abc'), array));
    expect(paced).not.toBe('deadlock');
    const arrange = (values) =>
      description.every(([name]) => KEEP_ORDER.includes(name)) ? values : values.sort();
    expect(arrange(paced)).toEqual(arrange(pushed));
  };
  return fc.assert(fc.asyncProperty(chain, fc.nat(3), holds), { seed: 1, numRuns: 150 });
});
