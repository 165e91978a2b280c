import { EventEmitter } from 'node:events';
import * as rx from 'rxjs';
import * as p from '../../src/index.js';

// Each entry takes a small number and a wait, and gives ours and RxJS's way to do the same.

/** Turns any value into a small number, so that every callback has something to decide by. */
const digest = (value) =>
  [...(JSON.stringify(value) ?? '')].reduce((sum, c) => sum + c.charCodeAt(0), 0) % 5;
const add = (total, value) => total + digest(value);
const both = (name, ...args) => [p[name](...args), rx[name](...args)];
const after = (ms, value) => new Promise((resolve) => setTimeout(resolve, ms, value));
const nonEmpty = rx.filter((all) => all.length > 0);

const flattening = (name) => (n, ms) => {
  const later = (lib, x) => lib.map(() => x);
  return [
    p[name]((x) =>
      n % 2 ? p.concat(p.of(x), p.pipe(p.timer(ms), later(p, x))) : n ? [x, n] : p.of(x, n),
    ),
    rx[name]((x) => (n % 2 ? rx.concat(rx.of(x), rx.timer(ms).pipe(later(rx, x))) : [x, n])),
  ];
};

export const operators = {
  accumulate: (n) => [p.accumulate(n + 1, true, p.array), rx.bufferCount(n + 1)],
  batch: (_, ms) => [
    p.batch({ flush: p.interval(ms) }),
    rx.pipe(rx.buffer(rx.interval(ms)), nonEmpty),
  ],
  catchError: (n) => [p.catchError(() => [n]), rx.catchError(() => [n])],
  concatMap: flattening('concatMap'),
  debounce: (_, ms) => [p.debounce(ms), rx.debounceTime(ms)],
  dedupe: () => [p.dedupe(), rx.distinctUntilChanged()],
  defaultIfEmpty: (n) => both('defaultIfEmpty', n),
  delay: (_, ms) => both('delay', ms),
  distinct: () => both('distinct'),
  distinctBy: () => [p.distinctBy(digest), rx.distinct(digest)],
  empty: () => [p.empty(), rx.take(0)],
  endWith: (n) => both('endWith', n, n),
  exhaustMap: flattening('exhaustMap'),
  filter: (n) => both('filter', (x) => digest(x) !== n),
  finalize: () => both('finalize', () => {}),
  first: () => [p.first(), rx.take(1)],
  flatMap: (n) => [p.flatMap((x) => [x, n]), rx.mergeMap((x) => [x, n])],
  flatten: () => [p.compose(p.pairwise(), p.flatten()), rx.pipe(rx.pairwise(), rx.mergeAll())],
  last: () => [p.last(), rx.takeLast(1)],
  limit: (n) => [p.limit(n + 1), rx.take(n + 1)],
  map: () => both('map', digest),
  mapAsync: (_, ms) => [p.mapAsync((x) => after(ms, x)), rx.concatMap((x) => after(ms, x))],
  mapLatest: (_, ms) => [p.mapLatest((x) => after(ms, x)), rx.switchMap((x) => after(ms, x))],
  mergeMap: flattening('mergeMap'),
  mergeMapLimited: (n, ms) => both('mergeMap', (x) => after(ms, x), n + 1),
  slice: (n) => [p.slice(1, n + 1), rx.pipe(rx.skip(1), rx.take(n + 1))],
  skipUntil: (n) => [p.skipUntil((x) => digest(x) === n), rx.skipWhile((x) => digest(x) !== n)],
  takeUntil: (n) => [p.takeUntil((x) => digest(x) === n), rx.takeWhile((x) => digest(x) !== n)],
  pairwise: () => both('pairwise'),
  perKey: (_, ms) => [
    p.perKey(digest, p.compose(p.take(2), p.delay(ms))),
    rx.pipe(
      rx.groupBy(digest),
      rx.mergeMap((group) => group.pipe(rx.take(2), rx.delay(ms))),
    ),
  ],
  reduce: (n) => both('reduce', add, n),
  scan: (n) => both('scan', add, n),
  skip: (n) => both('skip', n),
  skipWhile: (n) => both('skipWhile', (x) => digest(x) !== n),
  startWith: (n) => both('startWith', n),
  switchMap: flattening('switchMap'),
  take: (n) => both('take', n + 1),
  takeWhile: (n) => both('takeWhile', (x) => digest(x) !== n),
  tap: () => both('tap', digest),
  throttle: (n, ms) => [
    p.throttle(ms, { trailing: n > 1 }),
    rx.throttleTime(ms, undefined, { leading: true, trailing: n > 1 }),
  ],
  through: (_, ms) => [
    p.through((input) => p.merge(input, p.pipe(input, p.delay(ms)))),
    rx.connect((input) => rx.merge(input, input.pipe(rx.delay(ms)))),
  ],
  timeout: (_, ms) => [
    p.compose(
      p.timeout(ms),
      p.catchError((error) => [error.name]),
    ),
    rx.pipe(
      rx.timeout(ms),
      rx.catchError((error) => [error.name]),
    ),
  ],
  timeoutFirst: (_, first) => [
    p.compose(
      p.timeout({ first }),
      p.catchError((error) => [error.name]),
    ),
    rx.pipe(
      rx.timeout({ first }),
      rx.catchError((error) => [error.name]),
    ),
  ],
  until: (_, ms) => [p.until(p.timer(ms * 4)), rx.takeUntil(rx.timer(ms * 4))],
  withLatestFrom: (_, ms) => [p.withLatestFrom(p.interval(ms)), rx.withLatestFrom(rx.interval(ms))],
};

/** `join` is `pipe` or `flow`. */
export const leavesWith = (join) => ({
  interval: (n, ms) => [join(p.interval(ms), p.take(n + 1)), rx.interval(ms).pipe(rx.take(n + 1))],
  of: (n) => both('of', ...Array(n).keys()),
  fromPromise: (n, ms) => [
    p.defer(() => p.fromPromise(after(ms, n))),
    rx.defer(() => after(ms, n)),
  ],
  fromEvent: (n, ms) => {
    const soon = () => {
      const emitter = new EventEmitter();
      setTimeout(() => emitter.emit('x', n), ms);
      return emitter;
    };
    return [
      p.defer(() => p.pipe(p.fromEvent(soon(), 'x'), p.first)),
      rx.defer(() => rx.fromEvent(soon(), 'x').pipe(rx.take(1))),
    ];
  },
  timer: (_, ms) => both('timer', ms),
  create: (n, ms) => {
    const produce = (observer) => {
      observer.next(n);
      const timer = setTimeout(() => observer.complete(), ms);
      return () => clearTimeout(timer);
    };
    return [p.create(produce), new rx.Observable(produce)];
  },
  from: (n, ms) => [p.from(rx.timer(ms).pipe(rx.startWith(n))), rx.timer(ms).pipe(rx.startWith(n))],
});

const failing = (lib) =>
  lib.map(() => {
    throw 'failed';
  });

/** Each takes two sources of ours, the same two of RxJS's, a small number and a wait. */
export const combinersWith = (join) => ({
  combineLatest: (ours, theirs) => [p.combineLatest(...ours), rx.combineLatest(theirs)],
  concat: (ours, theirs) => [p.concat(...ours), rx.concat(...theirs)],
  defer: ([ours], [theirs]) => [p.defer(() => ours), rx.defer(() => theirs)],
  merge: (ours, theirs) => [p.merge(...ours), rx.merge(...theirs)],
  race: (ours, theirs) => [p.race(...ours), rx.race(...theirs)],
  repeat: ([ours], [theirs], n, ms) => [
    p.repeat(ours, { times: n % 3, wait: ms }),
    theirs.pipe(rx.repeat({ count: (n % 3) + 1, delay: ms })),
  ],
  replay: ([ours], [theirs], n) => [
    p.replay(ours, n + 1),
    theirs.pipe(rx.shareReplay({ bufferSize: n + 1, refCount: true })),
  ],
  retry: ([ours], [theirs], n, ms) => [
    join(
      p.retry(p.concat(ours, join(p.of(0), failing(p))), { times: n % 3, wait: ms }),
      p.catchError((error) => [error]),
    ),
    rx.concat(theirs, rx.of(0).pipe(failing(rx))).pipe(
      rx.retry({ count: n % 3, delay: ms }),
      rx.catchError((error) => [error]),
    ),
  ],
  zip: (ours, theirs) => [p.zip(...ours), rx.zip(...theirs)],
});

/** Sources that are fed by hand. Each gives the source and the way to send it a value. */
export const states = {
  subject: (n) => [p.subject({ replay: n }), n ? new rx.ReplaySubject(n) : new rx.Subject()],
  store: (n, made = p.store(n)) => [{ ...made, next: made.set }, new rx.BehaviorSubject(n)],
  replay: (n) => {
    const [ours, theirs] = [p.subject(), new rx.Subject()];
    const shared = theirs.pipe(rx.shareReplay({ bufferSize: n + 1, refCount: true }));
    return [
      { ...p.replay(ours, n + 1), next: ours.next, complete: ours.complete },
      Object.assign(shared, { next: (x) => theirs.next(x), complete: () => theirs.complete() }),
    ];
  },
};
