import { EventEmitter, getEventListeners } from 'node:events';
import * as root from '../../src/index.js';
import * as p from '../../src/mini.js';
import { boom, END, explode, failure, record } from '../support/probe.js';
import { uncaught } from '../support/uncaught.js';

const TWINS =
  'batch catchError concatMap debounce defer derive exhaustMap fromEvent mergeMap pipe repeat replay retry startWith subject switchMap';

test("sixteen names are twins, and the others are the root's, but for those that are left out", () => {
  const names = Object.keys(p).sort();
  expect(names.filter((name) => p[name] !== root[name]).join(' ')).toBe(TWINS);
  expect(
    Object.keys(root)
      .filter((name) => !names.includes(name))
      .sort()
      .join(' '),
  ).toBe('Preactor default from fromEventArgs iterateAsync preactor through toTransformStream');
});

test.each([
  ['debounce', () => p.debounce(-1), TypeError],
  ['debounce', () => p.debounce(2 ** 31), RangeError],
  ['mergeMap', () => p.mergeMap(p.of, 0), TypeError],
  ['batch', () => p.batch({ size: 0 }), TypeError],
  ['batch', () => p.batch({ quiet: NaN }), TypeError],
  ['subject', () => p.subject({ replay: -1 }), TypeError],
  ['replay', () => p.replay(p.of(), 0.5), TypeError],
  ['retry', () => p.retry(p.of(), { jitter: 2 }), TypeError],
  ['repeat', () => p.repeat(p.of(), { wait: Infinity }), TypeError],
])('%s refuses a number that is out of range', (name, make, type) => {
  expect(make).toThrow(type);
  expect(make).toThrow(name);
});

test.each([
  ['startWith', () => p.startWith(0)],
  ['batch', () => p.batch({ size: 1 })],
])('%s refuses a list', (name, make) => {
  expect(() => p.transduce(make(), p.array, [1])).toThrow(`${name} needs pipe()`);
  expect(() => p.iterate(make(), [1])).toThrow(`${name} needs pipe()`);
});

test.defaultBuild('debounce refuses unref and a reducer, with the cure', () => {
  for (const more of [true, p.array])
    expect(() => p.debounce(1, more)).toThrow("import it from 'preactor'");
  expect(() => p.debounce(1, undefined)).not.toThrow();
});

describe('fromEvent', () => {
  test("goes by addEventListener, whatever a page's own on and off do, and leaves with its options", () => {
    const target = Object.assign(new EventTarget(), { on: explode, off: explode });
    const options = { capture: true };
    const { seen, unsubscribe } = record(p.fromEvent(target, 'x', options));
    options.capture = false;
    target.dispatchEvent(new Event('x'));
    unsubscribe();
    expect([seen.length, getEventListeners(target, 'x').length]).toEqual([1, 0]);
  });

  test("keeps its event's name for the root's on", () => {
    const [target, listener] = [new EventTarget(), jest.fn()];
    root.pipe(p.pipe(p.replay(p.fromEvent(target, 'x', { once: true })))).on('x', listener);
    for (const name of 'xx') target.dispatchEvent(new Event(name));
    expect(listener).toHaveBeenCalledTimes(1);
  });

  test('an emitter is an error, or in the production build a failure and the end', () => {
    const listen = () => record(p.fromEvent(new EventEmitter(), 'x')).seen;
    if (globalThis.isProductionBuild)
      expect(listen()).toEqual([failure(expect.any(TypeError)), END]);
    else
      expect(listen).toThrow(
        "an EventTarget and no emitter in preactor/mini: import it from 'preactor'",
      );
  });

  test.defaultBuild('refuses error and end, with the cure, and wrong arguments', () => {
    const target = new EventTarget();
    for (const options of [{ error: 'e' }, { end: 'e' }])
      expect(() => p.fromEvent(target, 'x', options)).toThrow(
        "no error or end in preactor/mini: import it from 'preactor'",
      );
    for (const args of [[null, 'x'], [target], [target, 'x', true], [target, 'x', null]])
      expect(() => p.fromEvent(...args)).toThrow(/^fromEvent needs/);
  });
});

describe.each([
  ['pipe', p.pipe],
  ['replay', p.replay],
  ['subject', () => p.subject()],
])('%s', (_, share) => {
  test('is no emitter, and linger takes it', () => {
    const shared = share(p.create(() => {}));
    expect(
      ['on', 'once', 'off', 'removeListener', 'dispose'].filter((name) => name in shared),
    ).toEqual([]);
    expect(() => root.linger(shared, 0, true).subscribe()()).not.toThrow();
  });
});

test.each([p.pipe, p.replay])(
  'a shared run starts no work for a chain that has been told to stop',
  (share) => {
    const open = jest.fn(() => p.of(1));
    const shared = share(p.defer(open));
    expect(record(p.flow(shared, p.until(AbortSignal.abort()))).seen).toEqual([END]);
    expect([open.mock.calls.length, record(shared).seen]).toEqual([0, [1, END]]);
  },
);

test("replay gives a cleanup's failure before the end, though the source ends as it is attached", () => {
  const source = p.create(({ next, complete }) => (next(1), complete(), explode));
  expect(record(p.replay(source)).seen).toEqual([1, failure(boom), END]);
});

test('one who leaves replay at a failure and comes again gets a new run, which the old end spares', () => {
  const runs = [];
  const shared = p.replay(p.create((observer) => void runs.push(observer)));
  let late;
  const feeder = record(shared, () => [
    runs[0].error(boom),
    runs[0].complete(),
    feeder.unsubscribe(),
    (late = record(shared)),
  ]);
  runs[0].next(1);
  runs[1].next(2);
  expect(late.seen).toEqual([2]);
  return expect(uncaught()).resolves.toEqual([boom]);
});

test("derive and the root's build on each other, with no mix", () => {
  const n = p.store(1);
  const [ours, theirs] = [p.derive(n, (n) => n * 2), root.derive(n, (n) => -n)];
  const runs = [p, root].map(({ derive }) =>
    record(
      derive([root.derive(ours, Number), p.derive(theirs, Number), n], (...all) => all.join()),
    ),
  );
  n.set(2);
  p.transaction(() => [n.set(5), n.set(3)]);
  for (const { seen } of runs) expect(seen).toEqual(['2,-1,1', '4,-2,2', '6,-3,3']);
});

test('derive follows the stores of another copy of the package', () => {
  let other;
  jest.isolateModules(() => (other = jest.requireActual('../../src/mini.js')));
  const n = other.store(1);
  const sum = p.derive([n, other.derive(n, (n) => n * 10)], (a, b) => a + b);
  const before = sum.get();
  n.set(2);
  const { seen } = record(sum);
  n.set(3);
  expect([before, seen]).toEqual([11, [22, 33]]);
});

test('a derive that is attached to a run which has just stopped lets go of its stores', () => {
  const release = jest.fn();
  const lazy = p.toStore(
    p.create(() => release),
    0,
  );
  const { seen } = record(p.flow(p.derive(lazy, String), p.until(AbortSignal.abort())));
  expect([seen, release.mock.calls.length]).toEqual([[END], 1]);
});
