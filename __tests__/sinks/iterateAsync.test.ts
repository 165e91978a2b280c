import { EventEmitter, on } from 'node:events';
import { PassThrough } from 'node:stream';
import {
  accumulate,
  array,
  batch,
  catchError,
  compose,
  concatMap,
  debounce,
  finalize,
  flatten,
  iterateAsync,
  map,
  mapAsync,
  mergeMap,
  perKey,
  take,
  tap,
} from '../../src/index.js';
import {
  boom,
  counter,
  drain,
  explode,
  explodeOn,
  failure,
  listenersOn,
} from '../support/probe.js';
import { settle, uncaught } from '../support/uncaught.js';

const never = () => new Promise(() => {});
const pause = () => new Promise((resolve) => setTimeout(resolve, 1));

test.each([
  ['concatMap', concatMap(never), 2],
  ['mergeMap', mergeMap(never, 3), 4],
  ['mapAsync', mapAsync(never, 3), 4],
  ['an operator inside perKey', perKey((n) => n % 2, concatMap(never)), 3],
])('stops pulling while a value waits for room in %s', async (_, operator, pulls) => {
  const [endless, counts] = counter();
  const values = iterateAsync(operator, endless);
  const pending = values.next();
  await pause();
  await values.return();
  expect([counts, await pending]).toEqual([{ pulls, closings: 1 }, { done: true }]);
});

test('goes on pulling when a key that had values waiting has stopped', async () => {
  const once = perKey(
    (n) => n > 3,
    compose(
      mapAsync((n) => pause().then(() => n)),
      take(1),
    ),
  );
  expect(await drain(iterateAsync(once, [1, 2, 3, 4]))).toEqual([1, 4]);
});

test('holds a few batches behind a slow consumer', async () => {
  const [endless, counts] = counter();
  let taken = 0;
  for await (const saved of iterateAsync(
    compose(
      batch({ size: 10 }),
      mapAsync(async (all) => all.length, 2),
    ),
    endless,
  )) {
    await pause();
    taken += saved;
    expect(counts.pulls - taken).toBeLessThanOrEqual(40);
    if (taken === 500) break;
  }
});

test('emits from a timer while the input is idle, and leaves nothing behind', async () => {
  const emitter = new EventEmitter();
  const values = iterateAsync(debounce(1, array), on(emitter, 'x'));
  [1, 2].forEach((n) => emitter.emit('x', n));
  expect((await values.next()).value).toEqual([[1], [2]]);
  const pending = values.next();
  expect(await values.return('mine')).toEqual({ done: true, value: 'mine' });
  expect([(await pending).done, listenersOn(emitter)]).toEqual([true, 0]);
});

test.each(['return', 'throw'])('closes the input on a %s before the first read', async (method) => {
  const emitter = new EventEmitter();
  const started = jest.fn();
  const values = iterateAsync((next) => started(next), on(emitter, 'x'));
  const outcome = await values[method](boom).catch(failure);
  expect(outcome).toEqual(method === 'throw' ? failure(boom) : { done: true, value: boom });
  expect([listenersOn(emitter), started.mock.calls, (await values.next()).done]).toEqual([
    0,
    [],
    true,
  ]);
});

test('gives nothing from after the first failure, not even the rest of its chunk', async () => {
  const later = jest.fn();
  const chain = compose(flatten, tap(later), map(explodeOn(2)), accumulate(9, array));
  expect(await drain(iterateAsync(chain, [[1, 2, 3], [4]]))).toEqual([[1], failure(boom)]);
  expect(later.mock.calls).toEqual([[1], [2]]);
});

test('finishes the work on earlier values before it throws', async () => {
  const chain = compose(
    map(explodeOn(3)),
    mapAsync((n) => pause().then(() => n), 4),
  );
  expect(await drain(iterateAsync(chain, [1, 2, 3, 4]))).toEqual([1, 2, failure(boom)]);
});

test("aborts later work at mapAsync's failure", async () => {
  const signals = [];
  const work = (n, signal) =>
    signals.push(signal) > 2 ? never() : pause().then(() => explodeOn(2)(n));
  expect(await drain(iterateAsync(mapAsync(work, 3), [1, 2, 3]))).toEqual([1, failure(boom)]);
  expect(signals.map(({ aborted }) => aborted)).toEqual([false, false, true]);
});

test('goes on after a failure that catchError takes', async () => {
  expect(
    await drain(
      iterateAsync(
        compose(
          map(explodeOn(2)),
          catchError(() => [0]),
        ),
        [1, 2, 3],
      ),
    ),
  ).toEqual([1, 0, 3]);
});

test('throws for an operator that cannot be set up, and closes the input', async () => {
  const emitter = new EventEmitter();
  expect(await drain(iterateAsync(explode, on(emitter, 'x')))).toEqual([failure(boom)]);
  expect(listenersOn(emitter)).toBe(0);
});

test('awaits the promises in a plain iterable, and closes it when one rejects', async () => {
  const closed = jest.fn();
  function* promises() {
    try {
      yield* [Promise.resolve(1), { then: (_, reject) => reject(boom) }, 3];
    } finally {
      closed();
    }
  }
  expect([await drain(iterateAsync(map(String), promises())), closed.mock.calls.length]).toEqual([
    ['1', failure(boom)],
    1,
  ]);
});

describe('with an input whose close fails', () => {
  async function* input() {
    try {
      yield* [1, 2];
    } finally {
      await pause().then(() => Promise.reject('close'));
    }
  }

  test('throws that at a consumer that leaves', async () => {
    const values = iterateAsync(map(String), input());
    await values.next();
    await expect(values.return()).rejects.toBe('close');
  });

  test('throws an earlier failure instead', async () => {
    expect(await drain(iterateAsync(map(explode), input()))).toEqual([failure(boom)]);
  });
});

test('reports a cleanup that throws as the consumer leaves', async () => {
  const values = iterateAsync(finalize(explode), [1, 2]);
  await values.next();
  await values.return();
  await settle();
  expect(await uncaught()).toEqual([boom]);
});

test('destroys an idle Node stream once, however soon after the first read it is left', async () => {
  for (let turns = 0; turns < 12; turns++) {
    const stream = new PassThrough();
    const destroy = jest.spyOn(stream, 'destroy');
    const values = iterateAsync(map(String), stream);
    void values.next();
    for (let i = 0; i < turns; i++) await null;
    await values.return();
    await pause();
    expect([turns, destroy.mock.calls.length]).toEqual([turns, 1]);
  }
});
