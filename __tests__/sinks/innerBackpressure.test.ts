import { createReadStream } from 'node:fs';
import { PassThrough, Readable } from 'node:stream';
import {
  catchError,
  compose,
  concatMap,
  exhaustMap,
  from,
  iterateAsync,
  map,
  mapAsync,
  mergeMap,
  perKey,
  pipe,
  switchMap,
  take,
} from '../../src/index.js';
import { drain, explode, failure, record } from '../support/probe.js';
import { uncaught } from '../support/uncaught.js';

const pause = () => new Promise((resolve) => setTimeout(resolve, 1));
const never = () => new Promise(() => {});
const MANY = 1000;

/** Gives a callback that returns a long input of that kind, and how far those have been read. */
const counted = (wrap = (values) => values) => {
  const counts = { pulls: 0, closings: 0 };
  async function* count() {
    try {
      while (counts.pulls < MANY) yield ++counts.pulls;
    } finally {
      counts.closings++;
    }
  }
  return [() => wrap(count()), counts];
};

const chains = {
  concatMap,
  mergeMap,
  switchMap,
  exhaustMap,
  catchError: (open) => compose(map(explode), catchError(open)),
  'concatMap in perKey': (open) => perKey(String, concatMap(open)),
  'mergeMap in two perKeys': (open) => perKey(String, perKey(String, mergeMap(open))),
  'an iterateAsync in concatMap': (open) => concatMap(() => iterateAsync(concatMap(open), [0])),
};

describe.each(Object.entries(chains))('the input that a callback returns in %s', (_, chainOf) => {
  test('is read only while the consumer waits, and closed when it leaves', async () => {
    const [open, counts] = counted();
    for await (const n of iterateAsync(chainOf(open), [0])) {
      await pause();
      expect(counts.pulls).toBe(n);
      if (n === 3) break;
    }
    await pause();
    expect(counts).toEqual({ pulls: 3, closings: 1 });
  });

  test.each([
    ['mapAsync', mapAsync(never, 2)],
    ['concatMap in a later perKey', perKey((n) => n % 2, concatMap(never))],
  ])('is not read while a value waits for room in %s', async (_, later) => {
    const [open, counts] = counted();
    const values = iterateAsync(compose(chainOf(open), later), [0]);
    void values.next();
    await pause();
    await values.return();
    expect(counts.pulls).toBe(3);
  });
});

test.each([
  ['a Node stream', (values) => Readable.from(values, { highWaterMark: 1 })],
  ['a web stream', (values) => ReadableStream.from(values)],
])('so is %s', async (_, wrap) => {
  const [open, counts] = counted(wrap);
  for await (const n of iterateAsync(concatMap(open), [0])) {
    await pause();
    if (n === 5) break;
  }
  await pause();
  expect([counts.pulls < 10, counts.closings]).toEqual([true, 1]);
});

test('values that wait in the operator, before it or under another key do not hold it up', async () => {
  async function* twice(n) {
    yield* [n, n];
  }
  const nested = compose(
    concatMap(twice),
    perKey((n) => n % 2, compose(concatMap(twice), concatMap(twice))),
  );
  expect((await drain(iterateAsync(nested, [1, 2, 3, 4]))).sort().join('')).toBe(
    [1, 2, 3, 4].map((n) => `${n}`.repeat(8)).join(''),
  );
});

test('a file that fails before its turn to be read is thrown, and one that is never read is destroyed', async () => {
  const idle = new PassThrough();
  const inputs = [['first'], () => createReadStream('missing'), () => idle];
  const opening = compose(
    concatMap((all) => all),
    mergeMap((input) => (input.call ? input() : input)),
  );
  const values = iterateAsync(opening, [inputs]);
  expect((await values.next()).value).toBe('first');
  await new Promise((resolve) => setTimeout(resolve, 50));
  expect(await drain(values)).toEqual([failure(expect.objectContaining({ code: 'ENOENT' }))]);
  expect([idle.destroyed, await uncaught()]).toEqual([true, []]);
});

test('a stream that is returned as the run stops is closed', async () => {
  const stream = new PassThrough();
  const values = iterateAsync(
    concatMap(() => (void values.return(), stream)),
    [0],
  );
  await values.next();
  await pause();
  expect(stream.destroyed).toBe(true);
});

test('a source goes on pushing, as does all in a pipeline', async () => {
  const [[openSource, inSource], [open, inPipe]] = [counted(from), counted()];
  const values = iterateAsync(concatMap(openSource), [0]);
  await values.next();
  record(pipe(from([0]), concatMap(open), mapAsync(never), take(1)));
  await pause();
  expect([inSource.pulls, inPipe.pulls]).toEqual([MANY, MANY]);
});
