// For each row of "Counterparts" on the RxJS page: programs of theirs and of ours that do the same,
// once the difference that the row states has been allowed for.
const same = (...operators) => operators.map((code) => [code, `flow(source, ${code})`]);
const pair = (theirs, ours) => [theirs, `flow(source, ${ours})`];
const both = (...sources) => sources.map((code) => [code, code]);

/** These have no time to compare, or are compared by a test of their own. */
const ELSEWHERE = [];

export const counterparts = {
  'map, filter, tap, pairwise': same(
    'map((x) => x + x)',
    "filter((x) => x > 'a')",
    'tap(() => {})',
    'pairwise()',
  ),
  'take, skip': same('take(0)', 'take(2)', 'skip(1)'),
  'takeWhile, skipWhile': same(
    "takeWhile((x) => x < 'c')",
    "takeWhile((x) => x < 'c', true)",
    "skipWhile((x) => x < 'b')",
  ),
  takeUntil: [pair('takeUntil(other)', 'until(other)')],
  'first, last': [pair('take(1)', 'first'), pair('takeLast(1)', 'last')],
  'scan, reduce': same("scan((all, x) => all + x, '')", "reduce((all, x) => all + x, '')"),
  startWith: same("startWith('x')"),
  'endWith, defaultIfEmpty, withLatestFrom': same(
    "endWith('x')",
    "defaultIfEmpty('x')",
    'withLatestFrom(other)',
  ),
  distinct: [
    ...same('distinct()'),
    pair('distinct((x) => x.length)', 'distinctBy((x) => x.length)'),
  ],
  distinctUntilChanged: [pair('distinctUntilChanged()', 'dedupe()')],
  'switchMap, mergeMap, concatMap, exhaustMap': same(
    'switchMap(inner)',
    'mergeMap(inner)',
    'concatMap(inner)',
    'exhaustMap(inner)',
  ),
  'mergeMap to an array': [pair('mergeMap((x) => [x, x])', 'flatMap((x) => [x, x])')],
  'groupBy with mergeMap': [
    pair('pipe(groupBy((x) => x.length), mergeMap(skip(1)))', 'perKey((x) => x.length, skip(1))'),
  ],
  debounceTime: [pair('debounceTime(5)', 'debounce(5)')],
  throttleTime: [
    pair('throttleTime(5)', 'throttle(5, { trailing: false })'),
    pair('throttleTime(5, undefined, { leading: true, trailing: true })', 'throttle(5)'),
  ],
  auditTime: [
    pair(
      'throttleTime(5, undefined, { leading: false, trailing: true })',
      'throttle(5, { leading: false })',
    ),
  ],
  'auditTime(0, animationFrameScheduler)': ELSEWHERE,
  delay: same('delay(5)'),
  bufferCount: [pair('bufferCount(2)', 'batch({ size: 2 })')],
  'bufferTime, buffer': [
    pair('pipe(buffer(timer(7)), filter((all) => all.length))', 'batch({ flush: timer(7) })'),
  ],
  bufferWhen: [
    [
      // A timer's turn is 1 ms on this clock.
      'defer(() => { let turn = 0; return source.pipe(bufferWhen(() => timer(turn++ ? 18 : 17)), filter((all) => all.length), takeUntil(timer(99))); })',
      'flow(source, batch({ flush: repeat(timer(17)) }), until(timer(99)))',
    ],
  ],
  catchError: same("catchError(() => ['x'])", 'catchError(() => other)'),
  retry: [['retry({ count: 1, delay: 5 })', 'retry(source, { times: 1, wait: 5 })']],
  timeout: [
    pair(
      'pipe(timeout(15), catchError((e) => [e.name]))',
      'timeout(15), catchError((e) => [e.name])',
    ),
  ],
  finalize: same('finalize(() => {})'),
  'an operator of your own, as a function of a source': [
    ['(s) => concat(s, s)', '((s) => concat(s, s))(flow(source))'],
    ['(s) => defer(() => (note(1), s))', '((s) => defer(() => (note(1), s)))(flow(source))'],
  ],
  OperatorFunction: [['(s) => s.pipe(skip(1))', '((s) => flow(s, skip(1)))(source)']],
  'subscriber.add': [
    [
      'new Observable((o) => { o.add(() => note(1)); o.add(source.subscribe(o)); })',
      'create((o) => { const leave = flow(source).subscribe(o); return () => { note(1); leave(); }; })',
    ],
  ],
  'a subclass of Observable or BehaviorSubject': [
    [
      'new (class extends BehaviorSubject { doubled() { this.next(this.value * 2); return this; } })(1).doubled()',
      'Object.assign(store(1), { doubled() { this.set(this.get() * 2); return this; } }).doubled()',
    ],
    [
      'new (class extends Observable { itself() { return this; } })((o) => source.subscribe(o)).itself()',
      'Object.assign(flow(source), { itself() { return this; } }).itself()',
    ],
  ],
  connect: [pair('connect((s) => merge(s, s))', 'through((s) => merge(s, s))')],
  'of, defer, interval, merge, concat, race, zip': [
    ...both(
      'of(1, 2)',
      'defer(() => source)',
      'merge(source, other)',
      'concat(source, other)',
      'race(source, other)',
      'zip(source, other)',
    ),
    ['interval(5).pipe(take(2))', 'flow(interval(5), take(2))'],
  ],
  timer: both('timer(5)'),
  'combineLatest([a, b])': [['combineLatest([source, other])', 'combineLatest(source, other)']],
  from: [...both('from(Promise.resolve(1))', 'from(source)'), ['from([1, 2])', 'of(1, 2)']],
  fromEvent: ELSEWHERE,
  Observable: both('source'),
  Subscription: ELSEWHERE,
  "Subscription's closed and add": [
    [
      'new Observable((o) => { const run = source.subscribe(o); run.add(() => note(run.closed)); return run; })',
      'flow(source, finalize(() => note(true)))',
    ],
  ],
  isObservable: ELSEWHERE,
  'Subject, ReplaySubject': [
    [
      'defer(() => { const s = new ReplaySubject(1); s.next(1); s.next(2); s.complete(); return s; })',
      'defer(() => { const s = subject({ replay: 1 }); s.next(1); s.next(2); s.complete(); return s; })',
    ],
  ],
  asObservable: [['new BehaviorSubject(1).asObservable()', 'flow(store(1))']],
  'publishReplay with connect': [
    [
      'defer(() => { const s = source.pipe(publishReplay(1)); return merge(s, defer(() => (s.connect(), EMPTY))); })',
      'defer(() => { const s = subject({ replay: 1 }); return merge(s, defer(() => (flow(source).subscribe(s), s.subscribe({ error() {} }), of()))); })',
    ],
  ],
  BehaviorSubject: [['new BehaviorSubject(1)', 'store(1)']],
  'combineLatest of BehaviorSubjects, with map': [
    ['combineLatest([new BehaviorSubject(1)]).pipe(map(String))', 'derive(store(1), String)'],
  ],
  shareReplay: [['shareReplay({ bufferSize: 1, refCount: true })', 'replay(source)']],
  'lastValueFrom, firstValueFrom': [
    ['from(lastValueFrom(source, { defaultValue: undefined }))', 'from(toPromise(source))'],
    [
      'from(firstValueFrom(source, { defaultValue: undefined }))',
      'from(toPromise(flow(source, first)))',
    ],
  ],
  pipe: [pair('pipe(skip(1), take(1))', 'compose(skip(1), take(1))')],
};
