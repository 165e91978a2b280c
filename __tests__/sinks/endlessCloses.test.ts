import {
  compose,
  concatMap,
  iterateAsync,
  mergeMap,
  perKey,
  take,
  timeout,
} from '../../src/index.js';
import { boom, drain, failure, useFakeTime } from '../support/probe.js';
import { uncaught } from '../support/uncaught.js';

useFakeTime();

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
/** Gives one value, and then stalls. */
const stream = (cancel) => new ReadableStream({ start: (to) => to.enqueue('a'), cancel });
const branch = () => stream().tee()[0];

/** What a loop gives, and when it is over. It is left at the first value. */
const leaveAtOnce = async (values) => {
  const outcome = (async () => {
    for await (const value of values) return [value];
  })()
    .catch((error) => [failure(error)])
    .then((seen) => [...seen, Date.now()]);
  await jest.advanceTimersByTimeAsync(5000);
  return outcome;
};

test.each([
  ['a branch of a tee', concatMap(branch)],
  [
    'several at once',
    compose(
      mergeMap(() => [1, 2, 3]),
      mergeMap(branch),
    ),
  ],
  ['the iterator of one', concatMap(() => branch().values())],
  ['one inside perKey', perKey(String, concatMap(branch))],
  ['the input of an inner loop', concatMap(() => iterateAsync(compose(), branch()))],
])('a loop waits 250 ms for the cancel of %s, and goes on', async (_, operator) => {
  expect(await leaveAtOnce(iterateAsync(operator, [0]))).toEqual(['a', 250]);
  expect(jest.getTimerCount()).toBe(0);
});

test('a timeout is thrown though the close waits behind a pending read', async () => {
  const stalling = concatMap(() => new ReadableStream().values());
  const seen = drain(iterateAsync(compose(stalling, timeout(100)), [0]));
  await jest.advanceTimersByTimeAsync(350);
  expect(await seen).toEqual([failure(expect.objectContaining({ name: 'TimeoutError' }))]);
});

test.each([
  [100, [failure(boom), 100], []],
  [400, ['a', 250], [boom]],
])('a cancel that fails after %i ms gives %j, and reports the rest', async (ms, seen, reported) => {
  const failing = concatMap(() => stream(() => sleep(ms).then(() => Promise.reject(boom))));
  expect(await leaveAtOnce(iterateAsync(failing, [0]))).toEqual(seen);
  expect(await uncaught()).toEqual(reported);
});

test('a prompt cancel leaves no timer', async () => {
  const opening = concatMap(() => stream());
  expect(await drain(iterateAsync(compose(opening, take(1)), [0]))).toEqual(['a']);
  await uncaught();
  expect(jest.getTimerCount()).toBe(0);
});

async function* slowToClose() {
  try {
    yield 'a';
  } finally {
    await sleep(2000);
  }
}
const idleCursor = () => ({
  [Symbol.asyncIterator]: () => ({ next: async () => ({ value: 'a' }), return: () => sleep(2000) }),
});

test.each([
  ["a generator's finally", () => iterateAsync(concatMap(slowToClose), [0])],
  ['a cursor with no read pending', () => iterateAsync(concatMap(idleCursor), [0])],
  [
    'a generator in an inner loop over a web stream',
    () =>
      iterateAsync(
        concatMap(() => iterateAsync(concatMap(slowToClose), stream())),
        [0],
      ),
  ],
  [
    'the outer input',
    () =>
      iterateAsync(
        compose(),
        stream(() => sleep(2000)),
      ),
  ],
])('a loop waits for %s however long it takes', async (_, open) => {
  expect(await leaveAtOnce(open())).toEqual(['a', 2000]);
});

test('where a web stream has no iterator, as in Safari, an inner generator is closed as ever', async () => {
  const values = Object.getOwnPropertyDescriptor(ReadableStream.prototype, 'values');
  delete ReadableStream.prototype.values;
  const closed = jest.fn();
  async function* endless() {
    try {
      for (;;) yield 1;
    } finally {
      closed();
    }
  }
  const loop = iterateAsync(concatMap(endless), [0]);
  await loop.next();
  await loop.return();
  Object.defineProperty(ReadableStream.prototype, 'values', values);
  expect(closed).toHaveBeenCalledTimes(1);
});
