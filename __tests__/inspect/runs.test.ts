import { EventEmitter } from 'node:events';
import * as p from '../../src/index.js';
import { inspect } from '../../src/inspect.js';
import { lineAt, namesIn, useInspector } from '../support/inspector.js';
import {
  boom,
  END,
  explode,
  explodeOn,
  manual,
  probe,
  record,
  refusal,
  useFakeTime,
  wait,
} from '../support/probe.js';
import { settle, uncaught } from '../support/uncaught.js';

useFakeTime();
const inspector = useInspector();
const never = () => p.create(() => {});
const each = (key) => inspector.runs()[0].stages.map((stage) => stage[key]);
/** Each open run as its stages, with those of its parent. */
const tree = () => {
  const names = new Map(inspector.runs().map((run) => [run.id, `${namesIn(run)}`]));
  return inspector.runs().map(({ id, parent }) => [names.get(id), names.get(parent)]);
};

test('finds a leaked subscription, and names its line', () => {
  const ticks = p.pipe(p.interval(10), p.map(String));
  ticks.subscribe()();
  const forgotten = ticks.subscribe();
  const [leak, ...others] = inspector.runs();
  expect([lineAt(leak.site), others]).toEqual(['const forgotten = ticks.subscribe();', []]);
  expect(lineAt(leak.stages[1].site)).toContain('const ticks =');
  forgotten();
  expect(inspector.runs()).toEqual([]);
});

test('gives plain data, which later values leave as it is', () => {
  const { emit } = probe([p.map((n) => n * 2), p.filter((n) => n > 2)]);
  emit(1, 2);
  const runs = inspector.runs();
  emit(3);
  const site = expect.stringMatching(/:\d+:\d+$/);
  const stage = (name, values, last) => ({ name, site, values, failures: 0, last });
  const stages = [stage('fromEvent', 2, 2), stage('map', 2, 4), stage('filter', 1, 4)];
  expect(runs).toStrictEqual([{ id: expect.any(Number), parent: undefined, site, stages }]);
});

test('reports the runs as text, inner ones under their parents', () => {
  expect(inspector.report()).toBe('no open runs');
  const inner = () => p.flow(p.of('x'), p.map(explode), p.delay(5));
  const { emit, fail } = probe([p.switchMap(inner), p.debounce(1)]);
  for (let n = 0; n < 10; n++) emit({ n });
  fail(boom);
  fail(boom);
  p.flow(never()).subscribe();
  p.store('text').subscribe(() => {});
  expect(inspector.report().replace(/ at .*\/(.*):\d+:\d+/g, ' at $1')).toBe(
    `pipe at probe.ts
  fromEvent   10   {n: 9}   (2 failures)
  switchMap    0   (10 failures)
  debounce     0
flow at runs.test.ts
  create   0
store at runs.test.ts
  store   1   "text"`,
  );
  probe(p.switchMap(() => p.flow(p.store(1), p.map(explode)))).emit(1);
  expect(inspector.report().split('\n').slice(-3).join('\n')).toMatch(
    /^ {2}flow at .*\n {4}store {3}1 {3}1\n {4}map {5}0 {3}\(1 failure\)$/,
  );
});

test('sees only the runs that start after it, and gives what was made before no site', () => {
  inspector.stop();
  const early = p.flow(never(), p.map(String));
  const { emit } = probe(p.switchMap(() => early));
  const late = inspect();
  emit(1);
  expect(late.runs()).toMatchObject([
    {
      parent: undefined,
      site: undefined,
      stages: [
        { name: 'create', site: undefined },
        { name: 'map', site: undefined },
      ],
    },
  ]);
  expect(late.report()).toMatch(/^flow\n/);
  late.stop();
});

test('a loop that was made before it is seen from its first read', async () => {
  inspector.stop();
  const loop = p.iterateAsync(p.skip(0), [1, 2]);
  const late = inspect();
  await loop.next();
  expect(late.runs().map(namesIn)).toEqual([['iterateAsync', 'skip']]);
  late.stop();
});

test('opens compose, and names a foreign operator by its function', () => {
  const doubling = (next) => p.map((n) => n * 2)(next);
  const chain = p.compose(
    p.compose(),
    p.skip(0),
    p.compose(doubling, (next) => next),
    p.slice(0),
  );
  probe([chain, p.operator((next) => next)]).emit(1);
  expect(each('name')).toEqual(['fromEvent', 'skip', 'doubling', 'operator', 'slice', 'operator']);
  expect(each('last')).toEqual([1, 1, 2, 2, 2, 2]);
});

test('the facade and transduce are not seen, and a facade is a nameless source', () => {
  const facade = p.preactor(new EventEmitter(), 'x').debounce(1).on('x', String);
  const watcher = jest.fn();
  inspector.watch(watcher);
  p.transduce(p.map(String), p.array, [1]);
  expect(watcher).not.toHaveBeenCalled();
  p.pipe(facade).subscribe();
  p.flow(facade).subscribe();
  expect(inspector.runs().map(namesIn)).toEqual([['source'], ['source']]);
});

describe('a failure counts once, at the stage where it arose', () => {
  const around = (operator) => probe([p.tap(() => {}), operator, p.delay(1), p.tap(() => {})]);
  test.each([
    ['a callback', () => p.map(explode)],
    ['a timer', () => p.timeout(5)],
    ['a promise', () => p.mapAsync(() => Promise.reject(boom))],
    ['inner work', () => p.mergeMap(() => p.create(explode))],
    ['a reducer', () => p.debounce(1, explode)],
    ['an operator of several parts', () => p.splitLines({ maxLength: 0 })],
    ['the end', () => p.mapAll(explode)],
    ['a cleanup', () => p.finalize(explode)],
    ['a second source', () => p.until(p.create(explode))],
    ['a key', () => p.perKey(String, p.map(explode))],
    ['the setup', () => p.operator(explode)],
  ])('%s', async (_, make) => {
    const counted = [];
    inspector.watch(
      ({ kind, run, stage }) => kind === 'failure' && counted.push(run.stages.indexOf(stage)),
    );
    const { emit } = around(make());
    emit('a');
    await jest.advanceTimersByTimeAsync(10);
    emit(END);
    expect(counted).toEqual([2]);
  });

  test('the source, past the operators that hand it on', () => {
    probe([p.splitLines(), p.catchError(explode), p.map(String)]).fail(NaN);
    expect(each('failures')).toEqual([1, 0, 1, 0]);
  });
});

describe('parents', () => {
  const inner = () => p.flow(never(), p.skip(1));
  test.each([
    ['a source', () => p.pipe(inner()), 'flow'],
    ['a part', () => p.pipe(p.merge(p.race(inner()))), 'merge'],
    ['a later part', () => p.pipe(p.concat(p.timer(1), inner())), 'concat'],
    ['another try', () => p.pipe(p.retry(inner)), 'retry'],
    ['inner work', () => p.pipe(p.timer(1), p.switchMap(inner)), 'timer,switchMap'],
    ['a second source', () => p.pipe(never(), p.until(inner())), 'create,until'],
    [
      'the work of a key',
      () => p.pipe(p.timer(1), p.perKey(String, p.mergeMap(inner))),
      'timer,perKey',
    ],
    ['the source of a store', () => p.toStore(inner(), 0), 'toStore'],
    ['the source of a store in a chain', () => p.flow(p.toStore(inner(), 0)), 'toStore'],
    ['a root of a derived store', () => p.derive(p.toStore(inner(), 0), String), 'derive'],
    ['the same in a chain', () => p.flow(p.derive(p.toStore(inner(), 0), String)), 'derive'],
    ['what is replayed', () => p.replay(inner()), 'replay'],
  ])('%s', (_, make, parent) => {
    const leave = make().subscribe(() => {});
    wait(1);
    expect(tree()).toEqual([
      [parent, undefined],
      ['create,skip', parent],
    ]);
    for (const { site } of inspector.runs()) expect(lineAt(site)).toMatch(/^const leave =/);
    leave();
    expect(inspector.runs()).toEqual([]);
  });

  test('a subject, a store through fromStore, and the input of through', () => {
    const source = p.merge(p.subject(), p.fromStore(p.store(0)));
    p.flow(
      source,
      p.through((input) => input),
    ).subscribe();
    const outer = 'merge,through';
    expect(tree()).toEqual([
      [outer, undefined],
      ['subject', outer],
      ['store', outer],
      ['through', outer],
    ]);
  });

  test('a loop in a loop keeps its own site', async () => {
    const stalled = { [Symbol.asyncIterator]: () => ({ next: () => new Promise(() => {}) }) };
    const innerLoop = () => p.iterateAsync(p.skip(1), stalled);
    const loop = p.iterateAsync(p.concatMap(innerLoop), [1]);
    loop.next();
    await settle();
    const outer = 'iterateAsync,concatMap';
    expect(tree()).toEqual([
      [outer, undefined],
      ['iterateAsync,skip', outer],
    ]);
    expect(inspector.runs().map(({ site }) => lineAt(site).split(' ')[1])).toEqual([
      'loop',
      'innerLoop',
    ]);
    await loop.return();
    expect(inspector.runs()).toEqual([]);
  });
});

test.each([
  ['toPromise', (source) => p.toPromise(source)],
  ['toObservable', (source) => p.toObservable(source).subscribe()],
  ['toAsyncIterable', (source) => p.toAsyncIterable(source)[Symbol.asyncIterator]()],
  ['pipe', (source) => p.pipe(source).on('data', String)],
  ['pipe', (source) => p.pipe(source).once('data', String)],
])('a run of %s has the site of that call', (title, start) => {
  start(never());
  expect(inspector.report()).toMatch(new RegExp(`^${title} at .*\n  create   0$`));
  expect(lineAt(inspector.runs()[0].site)).toContain(`['${title}', (source)`);
});

test('a transform stream is a run of its operator', async () => {
  const reader = p.toTransformStream(p.skip(1)).readable.getReader();
  reader.read();
  await settle();
  expect(inspector.runs().map(namesIn)).toEqual([['toTransformStream', 'skip']]);
  expect(lineAt(inspector.runs()[0].site)).toMatch(/^const reader/);
  await reader.cancel();
});

describe('a plain listener of a store', () => {
  test('is a run of one stage, with its values and failures', async () => {
    const number = p.store(1);
    const observer = { next: jest.fn(), error: jest.fn() };
    const leave = p.derive(number, explodeOn(2)).subscribe(observer);
    const leaveBare = p.derive(number, explodeOn(2)).subscribe({});
    number.set(2);
    expect(inspector.runs()[0].stages).toMatchObject([
      { name: 'derive', values: 1, failures: 1, last: 1 },
    ]);
    expect([observer.next.mock.contexts, observer.error.mock.calls]).toEqual([
      [observer],
      [[boom]],
    ]);
    expect(await uncaught()).toEqual([boom]);
    [leave, leave, leaveBare].forEach((stop) => stop());
    expect(inspector.runs()).toEqual([]);
  });

  test.each([[undefined], [5], [{ next: 5 }], [{ complete: 5 }]])(
    'is refused as ever if it is %j',
    (bad) => {
      expect(() => p.store(1).subscribe(bad)).toThrow(refusal('subscribe'));
      expect(inspector.runs()).toEqual([]);
    },
  );
});

describe('watch', () => {
  const watched = () => {
    const events = [];
    const stop = inspector.watch(({ kind, stage, value }) =>
      events.push([kind, stage?.name, value].join(' ').trim()),
    );
    return { events, stop };
  };

  test('tells each start, value, failure and end, in order', () => {
    const { events } = watched();
    probe([p.map(explodeOn(2)), p.last]).emit(1, 2, END);
    expect(events).toEqual([
      'start',
      'value fromEvent 1',
      'value map 1',
      'value fromEvent 2',
      'failure map Error: boom',
      'value last 1',
      'end',
    ]);
  });

  test('tells a leave from an end, after what the cleanups throw, until it is stopped', async () => {
    const { events, stop } = watched();
    probe(p.finalize(explode)).unsubscribe();
    probe(p.first).emit(1);
    stop();
    probe([]);
    expect(events).toEqual([
      'start',
      'failure finalize Error: boom',
      'leave',
      'start',
      'value fromEvent 1',
      'value first 1',
      'end',
    ]);
    expect(await uncaught()).toEqual([boom]);
  });

  test('counts no value that comes too late, and no run that is left before it begins', () => {
    const { events } = watched();
    record(p.flow(p.pipe(p.of(1, 2)), p.until(AbortSignal.abort())));
    record(p.flow(p.of(1, 2), p.first));
    expect(events).toEqual(['start', 'end', 'start', 'value of 1', 'value first 1', 'end']);
  });

  test('reports what a listener throws, and disturbs no run', async () => {
    inspector.watch(({ kind }) => kind === 'value' && explode());
    const { emit, seen } = probe([]);
    emit(1);
    expect([seen, await uncaught()]).toEqual([[1], [boom]]);
  });

  test('refuses what is no function', () => {
    expect(() => inspector.watch()).toThrow(refusal('watch'));
  });
});

test('several inspectors may be on, and each stops by itself', () => {
  const { source, emit } = manual();
  p.flow(source).subscribe();
  const second = inspect();
  p.flow(source).subscribe();
  expect([inspector.runs().length, second.runs().length]).toEqual([2, 1]);
  const watcher = jest.fn();
  inspector.watch(watcher);
  inspector.stop();
  inspector.watch(watcher);
  emit(1);
  expect([inspector.runs(), watcher.mock.calls, second.runs()[0].stages[0].values]).toEqual([
    [],
    [],
    1,
  ]);
  second.stop();
  expect(Reflect.ownKeys(Object)).not.toContain('preactor');
});

test('what an operator throws as it flushes counts at that operator', () => {
  const counted = [];
  inspector.watch(({ kind, stage }) => kind === 'failure' && counted.push(stage.name));
  record(p.flow(p.of(2, 1), p.map(String), p.sort(explode)));
  expect(counted).toEqual(['sort']);
});
