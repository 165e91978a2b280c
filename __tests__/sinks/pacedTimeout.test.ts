import {
  compose,
  concatMap,
  delay,
  filter,
  iterateAsync,
  map,
  mapAsync,
  perKey,
  timeout,
} from '../../src/index.js';
import { useFakeTime } from '../support/probe.js';

useFakeTime();

const after = (ms, value) => new Promise((resolve) => setTimeout(resolve, ms, value));

/** Gives each value that many ms after it is asked for. */
async function* taking(...waits) {
  for (const [i, ms] of waits.entries()) yield ms ? after(ms, i) : i;
}

/** What a loop that takes `ms` for each value gets, and when it fails. */
const loop = async (ms, operator, input) => {
  const seen = [];
  void (async () => {
    for await (const value of iterateAsync(operator, input)) await after(ms, seen.push(value));
  })().catch(({ name }) => seen.push(`${name} at ${Date.now()}`));
  await jest.runAllTimersAsync();
  return seen;
};

describe.each([
  ['the input', (operator, values) => [operator, values]],
  [
    'an inner generator',
    (operator, values) => [
      compose(
        concatMap((all) => all),
        operator,
      ),
      [values],
    ],
  ],
  ['one key', (operator, values) => [perKey(() => 0, operator), values]],
])('a timeout on %s', (_, placing) => {
  test('does not count a slow loop', async () => {
    expect(await loop(300, ...placing(timeout(100), taking(0, 0, 99)))).toEqual([0, 1, 2]);
    expect(await loop(90, ...placing(timeout(100), taking(90, 90, 90)))).toEqual([0, 1, 2]);
  });

  test('comes its limit after the next value is wanted', async () => {
    expect(await loop(300, ...placing(timeout(100), taking(0, 5000)))).toEqual([
      0,
      'TimeoutError at 400',
    ]);
  });

  test('does not count a later backlog', async () => {
    const saving = compose(
      timeout(100),
      mapAsync((n) => after(250, n)),
    );
    expect(await loop(0, ...placing(saving, taking(0, 0, 0, 0)))).toEqual([0, 1, 2, 3]);
  });

  test.each([90, 300])('leaves out %i ms for which the loop is busy in its midst', async (ms) => {
    const rare = compose(
      filter((n) => n % 4 === 0),
      timeout(100),
      delay(5),
    );
    expect(await loop(ms, ...placing(rare, taking(0, 20, 20, 20, 20)))).toEqual([0, 4]);
  });
});

test('a timeout counts the slow work before it', async () => {
  const slow = compose(
    mapAsync((n) => after(250, n)),
    timeout(100),
  );
  expect(await loop(0, slow, [1, 2, 3])).toEqual(['TimeoutError at 100']);
});

test('a silent key times out though the others keep the loop at work', async () => {
  const sensors = compose(
    map((n) => (n ? 'busy' : 'silent')),
    perKey(String, timeout(100)),
  );
  // Five values have each kept the loop for 10 ms by the time that it has waited for 100.
  expect((await loop(10, sensors, taking(0, ...Array(50).fill(22)))).at(-1)).toBe(
    'TimeoutError at 150',
  );
});

test('a slow loop is not counted under fake timers that leave the clock alone', async () => {
  jest.useFakeTimers({ doNotFake: ['queueMicrotask', 'nextTick', 'Date'] });
  expect(await loop(90, timeout(100), taking(50, 50, 50))).toEqual([0, 1, 2]);
});
