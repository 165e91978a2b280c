import * as p from '../../src/index.js';
import { timelines } from '../../src/testing.js';
import { boom, explode, refusal } from '../support/probe.js';

const { source, hot, record } = timelines({ advance: jest.advanceTimersByTimeAsync, ms: 10 });
// All that Jest can fake, `nextTick` and `queueMicrotask` too.
beforeEach(() => jest.useFakeTimers());
afterEach(() => {
  expect(jest.getTimerCount()).toBe(0);
  jest.useRealTimers();
});

describe('hot', () => {
  test('plays from frame 0, with its values and failures', async () => {
    expect(await record(hot('a-(b#)-c|', { a: 1 }))).toBe('1-(b#)-c|');
  });

  test('a late listener misses what has passed, and each has its span', async () => {
    const keys = hot('a-b-c-d-e');
    const late = p.flow(
      source('---x--y'),
      p.switchMap(() => keys),
      p.take(3),
    );
    expect(await record(late)).toBe('----c-d-(e|)');
    expect(keys.spans).toEqual([
      [3, 6],
      [6, 8],
    ]);
  });

  test('one who comes after its end gets the end, in a later recording too', async () => {
    const letters = hot('a|');
    expect(await record(p.concat(source('---|'), letters))).toBe('---|');
    expect(await record(letters)).toBe('|');
  });

  test('one that is cut off leaves no timer, and does not play again', async () => {
    const letters = hot('a--b');
    expect([await record(p.flow(letters, p.first)), await record(letters)]).toEqual(['(a|)', '']);
  });

  test('waits for the recording in which it is first listened to', async () => {
    const [first, second] = [hot('--a|'), hot('b|')];
    expect([await record(first), await record(second)]).toEqual(['--a|', 'b|']);
  });

  test('one that is made during a recording counts from its frame 0 too', async () => {
    expect(
      await record(
        p.flow(
          source('--x|'),
          p.switchMap(() => hot('ab--c|')),
        ),
      ),
    ).toBe('----c|');
  });

  test('is silent to a listener that has just been left', async () => {
    const letters = hot('-a');
    expect(await record(p.race(letters, letters))).toBe('-a');
  });

  test('refuses a malformed timeline at once', () => {
    expect(() => hot('(a')).toThrow(SyntaxError);
    expect(() => hot(1)).toThrow(refusal('hot'));
  });
});

describe('the values of record', () => {
  const cycle = () => {
    const list = [];
    list.push(list);
    return list;
  };
  class Point {
    x = 1;
  }
  const bare = () => Object.assign(Object.create(null), { x: 1 });

  test.each([
    [
      'an object',
      () => ({ a: [1, { b: NaN }], c: undefined }),
      [{ a: [1, { b: 0 }], c: undefined }, { a: [1, { b: NaN }], d: undefined }, { a: [] }, null],
    ],
    ['an array', () => [1, 2], [[2, 1], [1, 2, 3], { 0: 1, 1: 2 }]],
    [
      'a Map',
      () =>
        new Map([
          [{}, 1],
          ['b', [2]],
        ]),
      [
        new Map([
          [{}, 1],
          ['b', [3]],
        ]),
        new Map(),
      ],
    ],
    ['a Set', () => new Set([[1], [1], [2]]), [new Set([[1], [2], [2]])]],
    ['a Date', () => new Date(5), [new Date(6), 5]],
    ['an error', () => TypeError('a'), [TypeError('b'), Error('a')]],
    ['bytes', () => Uint8Array.of(1).buffer, [Uint8Array.of(2).buffer]],
    ['a typed array', () => Uint8Array.of(1), [Int8Array.of(1)]],
    ['an instance', () => new Point(), [{ x: 1 }, bare()]],
    ['an object with no prototype', bare, [new Point()]],
    ['a cycle', cycle, [[[]]]],
  ])('writes %s as its character, and no look-alike', async (_, make, others) => {
    const values = { x: make() };
    expect(await record(p.of(make()), { values })).toBe('(x|)');
    for (const other of others) expect(await record(p.of(other), { values })).not.toBe('(x|)');
  });

  test('writes other values as ever, takes no mark of the notation, and gives way to show', async () => {
    const values = { a: [1], '#': 2, long: 3, p: Promise.resolve() };
    const chain = p.of([1], 2, 3, Promise.resolve());
    expect(await record(chain, { values })).toBe('(a23<Promise>|)');
    expect(await record(chain, { values, show: () => 's' })).toBe('(ssss|)');
    await expect(record(chain, { values: 1 })).rejects.toEqual(refusal('record'));
  });
});

describe('with faked microtasks, record rejects, and the next one works,', () => {
  test.each([
    ['when another listener of the pipeline throws', (shared) => shared.subscribe(explode)],
    ['when a nextTick throws', (shared) => shared.subscribe(() => process.nextTick(explode))],
    ['when one from before it throws', () => queueMicrotask(explode)],
  ])('%s', async (_, meddle) => {
    const faked = queueMicrotask;
    const shared = p.pipe(source('-a-b'));
    meddle(shared);
    await expect(record(shared)).rejects.toBe(boom);
    shared.dispose();
    expect([await record(source('-c|')), queueMicrotask]).toEqual(['-c|', faked]);
  });
});

test('a job that outlasts record throws as it would have, and timers that were made real stay so', async () => {
  await record(
    p.flow(
      source('a'),
      p.finalize(() => queueMicrotask(explode)),
    ),
    { frames: 1 },
  );
  expect(() => jest.runAllTicks()).toThrow(boom);
  jest.useFakeTimers();
  let replaced;
  await record(
    p.flow(
      source('a'),
      p.finalize(() => (globalThis.queueMicrotask = replaced = () => {})),
    ),
    { frames: 1 },
  );
  expect(queueMicrotask).toBe(replaced);
});

test('as the docs say: a zero delay takes a frame, a long one is cut off, and discarded timers leave a throttle stuck', async () => {
  expect(await record(p.flow(source('-a|'), p.delay(0)))).toBe('--(a|)');
  expect(await record(p.flow(source('a|'), p.delay(3000)))).toBe('');
  const [input, heard] = [p.subject(), []];
  p.flow(input, p.throttle(10)).subscribe((value) => heard.push(value));
  input.next(1);
  jest.useFakeTimers();
  input.next(2);
  jest.runAllTimers();
  expect(heard).toEqual([1]);
});

describe('values', () => {
  const markOf = (value, a) => record(p.of(value), { values: { a } });

  test('a raw character is not written as the entry of that name', async () => {
    expect(await record(source('a1b'), { values: { a: { id: 1 }, 1: 'one' } })).toBe('<"a"><"1">b');
  });

  test.each([
    ['a list', (all) => [...all]],
    ['a set', (all) => new Set(all)],
  ])('objects that refer to each other in %s are each read a few times', async (_, gather) => {
    let reads = 0;
    const clique = (last) => {
      const all = Array.from({ length: 10 }, (_, i) => ({ id: i < 9 ? i : last }));
      for (const one of all) {
        const others = gather(all);
        Object.defineProperty(one, 'others', { enumerable: true, get: () => (reads++, others) });
      }
      return all[0];
    };
    expect(await markOf(clique(9), clique(9))).toBe('(a|)');
    expect(reads).toBeLessThanOrEqual(20);
    expect(await markOf(clique(9), clique(10))).not.toBe('(a|)');
  });

  test('what was taken for equal during a match that failed is looked at again', async () => {
    const pair = (...ids) => ids.map((id) => ({ link: {}, id })).map((one) => (one.link.to = one));
    const [[a, b], [c, d]] = [pair(1, 2), pair(2, 1)];
    expect(await markOf([new Set([c, d]), d.link], [new Set([a, b]), a.link])).toBe('(a|)');
    expect(await markOf([new Set([c, d]), c.link], [new Set([a, b]), a.link])).not.toBe('(a|)');
  });

  test('errors are equal only if their causes are', async () => {
    const failed = (cause) => Error('failed', { cause });
    expect(await markOf(failed({ code: 1 }), failed({ code: 1 }))).toBe('(a|)');
    expect(await markOf(failed({ code: 1 }), failed({ code: 2 }))).not.toBe('(a|)');
    expect(await markOf(AggregateError([1]), AggregateError([2]))).not.toBe('(a|)');
  });
});
