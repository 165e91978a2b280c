import {
  accumulate,
  array,
  compose,
  debounce,
  empty,
  first,
  flatMap,
  iterate,
  iterateAsync,
  last,
  map,
  startWith,
  take,
} from '../../src/index.js';
import { boom, counter, explodeOn, refusal } from '../support/probe.js';

async function* toAsync(values) {
  yield* values;
}

// `await` and `for await` take the synchronous generator too, so one set of cases serves both.
describe.each([
  ['iterate', iterate],
  [
    'iterateAsync',
    (transducer, values) =>
      iterateAsync(transducer, values?.[Symbol.iterator] ? toAsync(values) : values),
  ],
])('%s', (name, pull) => {
  test('pulls only on demand, and closes the input when left', async () => {
    const [endless, counts] = counter();
    const batches = pull(accumulate(2, true, array), endless);
    expect(counts.pulls).toBe(0);
    expect((await batches.next()).value).toEqual([1, 2]);
    await batches.return();
    expect(counts).toEqual({ pulls: 2, closings: 1 });
  });

  test('closes the input on a stop, and yields what is held', async () => {
    const [endless, counts] = counter();
    const seen = [];
    for await (const batch of pull(compose(take(3), accumulate(2, true, array)), endless))
      seen.push(batch);
    expect([seen, counts]).toEqual([[[1, 2], [3]], { pulls: 3, closings: 1 }]);
  });

  test('pulls nothing when nothing is wanted', async () => {
    const [endless, counts] = counter();
    expect([(await pull(empty, endless).next()).done, counts.pulls]).toEqual([true, 0]);
  });

  test('flushes nothing to a consumer that has left', async () => {
    const values = pull(
      compose(
        startWith(0),
        flatMap((n) => [n, n]),
      ),
      [1],
    );
    await values.next();
    expect((await values.return()).done).toBe(true);
  });

  test('yields what is held before it throws', async () => {
    const [endless, counts] = counter();
    const batches = pull(compose(map(explodeOn(2)), accumulate(5, array)), endless);
    expect((await batches.next()).value).toEqual([1]);
    await expect(async () => batches.next()).rejects.toBe(boom);
    expect(counts.closings).toBe(1);
  });

  test.defaultBuild('refuses wrong arguments at the call', () => {
    expect(() => pull(null, [])).toThrow(refusal(name));
    expect(() => pull(first, null)).toThrow(refusal(name));
  });
});

test('iterate says to use pipe for a timed operator', () => {
  expect(() => iterate(debounce(1), [])).toThrow('debounce needs pipe()');
});

test('iterateAsync takes a plain iterable too', async () => {
  expect((await iterateAsync(last, [1, 2]).next()).value).toBe(2);
});
