import { EventEmitter, on, once } from 'node:events';
import { derived } from 'svelte/store';
import * as p from '../../src/index.js';
import { inspect } from '../../src/inspect.js';
import { timelines } from '../../src/testing.js';
import { boom, END, manual, over, probe, record, useFakeTime } from '../support/probe.js';
import { settle } from '../support/uncaught.js';
import { warnings } from '../support/warnings.js';

useFakeTime();
/** Each is the mistake and then its cure, in whole sentences. */
const expectWarning = (pattern) => {
  const given = warnings();
  expect(given).toEqual([expect.stringMatching(/^preactor: .+\. [A-Z].+\.$/)]);
  expect(given[0].replace('preactor: ', '')).toMatch(RegExp(pattern));
};
const never = p.create(() => {});

describe('a predicate that gives a promise', () => {
  const names = [
    'filter',
    'takeWhile',
    'takeUntil',
    'skipWhile',
    'skipUntil',
    'dedupe',
    'distinct',
  ];
  test.each(names)('gets one warning from %s, which takes it for true as ever', (name) => {
    expect(
      over(
        p[name](() => Promise.resolve(false)),
        [1, 2, 3],
      ),
    ).toEqual(
      over(
        p[name](() => true),
        [1, 2, 3],
      ),
    );
    expectWarning(`^${name} got a promise.*mapAsync.*Boolean`);
  });

  test('gets none if it asks whether there is one, or gives another object', () => {
    const promise = Promise.resolve();
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    expect(
      over(
        p.filter((it) => it),
        [promise, null],
      ),
    ).toEqual([promise]);
    expect(
      over(
        p.filter((job) => job.promise),
        [{ promise }, {}],
      ),
    ).toHaveLength(1);
    for (const verdict of [[], proxy])
      expect(
        over(
          p.filter(() => verdict),
          [1],
        ),
      ).toEqual([1]);
  });
});

describe('a producer that returns no function', () => {
  const listen = async (cleanup) => cleanup;
  test.each([
    ['dispose', () => ({ dispose() {} }), /\(\) => it.dispose\(\)/],
    ['disconnect', () => new PerformanceObserver(() => {}), /it.disconnect\(\)/],
    ['close', () => ({ close() {} }), /it.close\(\)/],
    ['Symbol.dispose', () => ({ [Symbol.dispose]() {} }), /it\[Symbol.dispose\]\(\)/],
    ['unsubscribe', () => ({ unsubscribe() {} }), /it.unsubscribe/],
    ["an async function's promise of a function", async () => () => {}, /create got a promise/],
    ["an async function's promise of an object", async () => ({ dispose() {} }), /it.dispose/],
  ])('gets a warning for %s', async (_, producer, pattern) => {
    record(p.create(producer));
    await settle();
    expectWarning(pattern);
  });

  test('gets none for an emitter, a timer, or a promise of nothing, and leaves a shared one handled', async () => {
    const shared = Promise.reject(boom);
    shared.catch(() => {});
    const then = jest.spyOn(shared, 'then');
    const producers = [
      ({ next }) => p.pipe(never).on('data', next),
      ({ next }) => new EventEmitter().on('x', next),
      ({ next }) => setTimeout(next),
      async () => {},
      () => Object.assign(() => {}, { dispose() {}, unsubscribe() {} }),
      () => ({ close: 'no method' }),
      () => ({
        get close() {
          throw boom;
        },
      }),
      () => shared,
      () => listen(() => {}),
      {
        asyncConnect() {
          return shared;
        },
      }.asyncConnect,
    ];
    for (const producer of producers) expect(record(p.create(producer)).seen).toEqual([]);
    await settle();
    expect(then).not.toHaveBeenCalled();
  });
});

test.each(['catchError', 'switchMap', 'exhaustMap'])(
  '%s warns of a string, and splits it as ever',
  (name) => {
    const { emit, fail, seen } = probe(p[name](() => 'ab'));
    for (let i = 0; i < 2; i++) (name === 'catchError' ? fail : emit)(1);
    expect(seen.join('')).toBe('abab');
    expectWarning(`^${name} got a string.*\\[text\\]`);
  },
);

test('one character, and a string in concatMap or mergeMap, get no warning', () => {
  const { emit, seen } = probe([
    p.concatMap((s) => s),
    p.mergeMap((s) => s + s),
    p.switchMap((s) => s),
  ]);
  emit('ab', END);
  expect(seen).toEqual([...'aabb', END]);
});

describe.each([
  ['pipe', () => p.pipe(never)],
  ['flow', () => p.flow(never)],
  ['subject', () => p.subject()],
  ['store', () => p.store(0)],
  ['derive', () => p.derive([], () => 0)],
  ['toStore', () => p.toStore(never, 0)],
])('the subscribe of %s', (name, make) => {
  test.each([[[(error) => error]], [[new AbortController()]], [[null, (done) => done]]])(
    'warns of %p after the listener',
    (extras) => {
      make().subscribe(String, ...extras);
      expectWarning(/^subscribe takes one argument.*next, error.*until/);
    },
  );

  test("does not warn of Svelte's invalidate, or of an index, and keeps its length", () => {
    derived(make(), String).subscribe(String)();
    [String].forEach(make().subscribe);
    expect(make().subscribe.length).toBe(/store|derive/i.test(name) ? 1 : 0);
  });
});

test('on warns of a name that never comes, once for each', () => {
  const pipeline = p.pipe(manual().source);
  pipeline.on('data', String).once('data', String).on(Symbol('end'), String);
  expect(warnings()).toEqual([
    'preactor: on has no event "data", so that does nothing. Use x or fail.',
    'preactor: on has no event "Symbol(end)", so that does nothing. Use x or fail.',
  ]);
});

test("on does not warn of its own names, or of 'error', which Node's helpers add", () => {
  const pipeline = p.pipe(manual().source).on('x', String).on('fail', String).on('error', String);
  once(pipeline, 'x');
  expect(on(pipeline, 'x').next).toBeDefined();
});

test.each([
  ['splitLines', (options) => p.splitLines(options), 'separator or encoding or fatal or maxLength'],
  [
    'batch',
    (options) => p.batch({ size: 1, ...options }),
    'size or maxWait or quiet or flush or unref',
  ],
  ['throttle', (options) => p.throttle(1, options), 'leading or trailing or unref'],
  ['debounceLeading', (options) => p.debounceLeading(1, options), 'trailing or unref'],
  ['perKey', (options) => p.perKey(String, p.first, options), 'idle or unref'],
  ['timeout', (options) => p.timeout({ each: 1, ...options }), 'first or each'],
  [
    'retry',
    (options) => p.retry(never, options),
    'times or wait or when or resetAfter or jitter or onRetry or unref',
  ],
  ['repeat', (options) => p.repeat(never, options), 'times or wait or unref'],
  ['inspect', (options) => inspect(options).stop(), 'sourceMaps'],
  ['subject', (options) => p.subject(options), 'replay'],
  ['toAsyncIterable', (options) => p.toAsyncIterable(never, options), 'limit'],
  [
    'fromEvent',
    (options) => p.fromEventArgs(new EventTarget(), 'x', options),
    'error or end or .*signal',
  ],
])('%s warns once of an option that it does not have', (name, make, known) => {
  make({ odd: 1 });
  make({ odd: 2 });
  expectWarning(`^${name} has no option "odd".* Use ${known}.$`);
});

test("fromEvent does not warn of the DOM's options", () => {
  const { signal } = new AbortController();
  const options = { capture: true, once: true, passive: true, signal };
  expect(p.isSource(p.fromEvent(new EventTarget(), 'x', options))).toBe(true);
});

test.each(['source', 'hot'])(
  "the kit's %s warns of a length of time from an RxJS test, and plays it as ever",
  async (name) => {
    const kit = timelines({ advance: jest.advanceTimersByTimeAsync });
    expect(await kit.record(kit[name]('a 5000ms b'))).toBe('a5000msb');
    expectWarning(`^${name} has no notation for a length of time`);
    kit[name]('a5ms-1s');
  },
);

describe.each(['flow', 'pipe'])('a %s that calls itself', (chain) => {
  const ask = (left, wrap = (source) => source) =>
    p[chain](
      p.timer(1),
      p.switchMap(() => (left ? wrap(ask(left - 1, wrap)) : p.of('done'))),
    );
  const resultOf = (source) => {
    const { seen } = record(source);
    jest.runAllTimers();
    return seen;
  };

  test.each([
    ['directly', undefined],
    ['after a wait in concat', (again) => p.concat(p.flow(p.timer(1), p.skip(1)), again)],
  ])('%s gets one warning at 200 levels, which names repeat', (_, wrap) => {
    expect([resultOf(ask(198, wrap)), warnings()]).toEqual([['done', END], []]);
    expect(resultOf(ask(210, wrap))).toEqual(['done', END]);
    expectWarning('200 deep.* use repeat');
  });

  test('gets none for many rounds that are each shallow', () => {
    expect(resultOf(p.repeat(ask(2), { times: 300 }))).toHaveLength(302);
  });
});
