import flow from '../../src/flow.js';
import {
  combineLatest,
  create,
  debounce,
  finalize,
  first,
  map,
  merge,
  of,
  pipe,
  scan,
  startWith,
  store,
  switchMap,
  tap,
  toPromise,
  array,
  withLatestFrom,
} from '../../src/index.js';
import {
  boom,
  END,
  explode,
  explodeOn,
  failure,
  manual,
  record,
  refusal,
  useFakeTime,
  wait,
} from '../support/probe.js';
import { uncaught } from '../support/uncaught.js';

useFakeTime();

test('is a source with subscribe and nothing else', () => {
  expect(Object.keys(flow(of()))).toEqual(['@@preactor', 'subscribe']);
});

test('gives each subscriber a run with its own state and timers, which leaving releases', () => {
  const { source, emit, emitter } = manual();
  const totals = flow(
    source,
    scan((sum, n) => sum + n, 0),
    debounce(10),
  );
  expect(emitter.listenerCount('x')).toBe(0);
  const early = record(totals);
  emit(1);
  const [late, leaving] = [record(totals), record(totals)];
  emit(2);
  expect([emitter.listenerCount('x'), jest.getTimerCount()]).toEqual([3, 3]);
  leaving.unsubscribe();
  leaving.unsubscribe();
  expect([emitter.listenerCount('x'), jest.getTimerCount()]).toEqual([2, 2]);
  wait(10);
  expect([early.seen, late.seen, leaving.seen]).toEqual([[3], [2], []]);
});

test('gives every use of it the current value of a store, at once', () => {
  const width = store(800);
  const wide = flow(
    width,
    map((px) => px > 600),
  );
  expect(record(flow(combineLatest(wide, wide))).seen).toEqual([[true, true]]);
  expect(
    record(
      flow(
        of(1),
        withLatestFrom(wide),
        switchMap(() => wide),
      ),
    ).seen,
  ).toEqual([true]);
});

test('startWith emits as the run starts, before what the source gives, for every listener', () => {
  const { source, emit } = manual();
  const started = flow(merge(of(3), source), startWith(2), startWith(1));
  const runs = [record(started), record(started), record(flow(source, startWith(0)))];
  expect(runs.map(({ seen }) => seen)).toEqual([[1, 2, 3], [1, 2, 3], [0]]);
  emit(4);
  expect(runs[0].seen).toEqual([1, 2, 3, 4]);
});

test("keeps its source's names, so that a pipeline can share it", () => {
  const { source, emit, fail, emitter, attached } = manual();
  const heard = jest.fn();
  const shared = pipe(flow(source, map(String)))
    .on('x', heard)
    .on('x', heard)
    .on('fail', heard);
  emit(1);
  fail(boom);
  expect([heard.mock.calls.flat(), emitter.listenerCount('x')]).toEqual([['1', '1', boom], 1]);
  shared.dispose();
  expect(attached()).toBe(false);
});

test.each(Object.entries({ flow, pipe }))(
  '%s runs for a subscribe with no argument',
  async (_, join) => {
    const { source, emit, fail, attached } = manual();
    const seen = jest.fn();
    const leave = join(
      merge(of(0), source),
      switchMap((n) => [n]),
      tap(seen),
    ).subscribe();
    expect(seen.mock.calls).toEqual([[0]]);
    emit(1);
    fail(boom);
    leave();
    expect([seen.mock.calls, attached(), await uncaught()]).toEqual([[[0], [1]], false, [boom]]);
  },
);

test("goes on after a failure, and reports a listener's exception", async () => {
  const { source, emit } = manual();
  const { seen } = record(flow(source, map(explodeOn(1))), explodeOn(2));
  emit(1, 2, 3, END);
  expect([seen, await uncaught()]).toEqual([[failure(boom), 2, 3, END], [boom]]);
});

test('reports a cleanup that throws once the listener has left', async () => {
  const { seen, unsubscribe } = record(flow(create(() => explode)));
  unsubscribe();
  expect([seen, await uncaught()]).toEqual([[], [boom]]);
});

test("has released all before it completes, and keeps an observer's this", () => {
  const { source, emit, attached } = manual();
  const observer = {
    log: [],
    complete() {
      this.log.push(`complete ${attached()}`);
    },
  };
  flow(
    source,
    first,
    finalize(() => observer.log.push('finalize')),
  ).subscribe(observer);
  emit(1);
  expect(observer.log).toEqual(['finalize', 'complete false']);
});

test('is taken by the sinks', async () => {
  expect(await toPromise(flow(of(2), startWith(1)), array)).toEqual([1, 2]);
});

test.defaultBuild('refuses wrong arguments, attaching nothing', () => {
  const { source, attached } = manual();
  expect(() => flow(Promise.resolve())).toThrow(refusal('flow'));
  expect(() => flow(source, undefined)).toThrow(refusal('flow'));
  for (const wrong of [null, 'f', { next: 1 }])
    expect(() => flow(source).subscribe(wrong)).toThrow(refusal('subscribe'));
  expect(attached()).toBe(false);
});

test.defaultBuild('refuses a function of a source as an operator, and names through', () => {
  const p = jest.requireActual('../../src/index.js');
  const mistakes = [
    (s) => flow(s, p.first),
    (s) => p.merge(s, p.of()),
    (s) => p.retry(s),
    (s) => p.from(s),
    (s) => p.defer(() => s),
  ];
  for (const mistake of mistakes.flatMap((one) => [one, p.compose(one)])) {
    const [{ failure }] = record(flow(p.of(1), mistake)).seen;
    expect(`${failure}`).toMatch(/^TypeError: .* needs through for a function of a source$/);
  }
});
