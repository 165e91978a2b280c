// The program that every toolchain runs: the guarantees, each kind of operator, and the facade.
// Each check returns what it saw, which `expected.js` has. The tests rewrite the import below.
import {
  accumulate,
  array,
  batch,
  catchError,
  coalesce,
  compose,
  concat,
  create,
  debounce,
  debounceLeading,
  delay,
  derive,
  filter,
  first,
  flow,
  from,
  fromEvent,
  iterateAsync,
  last,
  map,
  mapAsync,
  mapLatest,
  of,
  perKey,
  pipe,
  preactor,
  rateLimit,
  retry,
  scan,
  splitLines,
  startWith,
  store,
  subject,
  switchMap,
  take,
  through,
  timeout,
  toPromise,
  transaction,
  transduce,
  until,
  withLatestFrom,
  zip,
} from 'preactor';

const send = (target, name, detail) =>
  target.dispatchEvent(Object.assign(new Event(name), { detail }));
const all = (source, ...operators) => toPromise(pipe(source, ...operators), array);
const failOn = (bad) => (value) => {
  if (value === bad) throw Error(`bad ${bad}`);
  return value;
};
const record = (source, onValue) => {
  const seen = [];
  source.subscribe({
    next: (value) => [seen.push(value), onValue?.(value)],
    error: (error) => seen.push(error.message),
    complete: () => seen.push('end'),
  });
  return seen;
};

export const plainPipe = () => {
  const target = new EventTarget();
  const seen = [];
  const leave = pipe(fromEvent(target, 'x')).subscribe((event) => seen.push(event.detail));
  send(target, 'x', 1);
  leave();
  send(target, 'x', 2);
  return seen;
};

export const facade = async () => {
  const target = new EventTarget();
  const seen = [];
  const chain = preactor(target, 'y')
    .filter(({ detail }) => detail > 1)
    .limit(2)
    .delay(1);
  const done = new Promise((resolve) =>
    chain.on('y', ({ detail }) => seen.push(detail) > 1 && resolve()),
  );
  for (const n of [1, 2, 3, 4]) send(target, 'y', n);
  await done;
  return seen;
};

export const lists = () =>
  transduce(
    compose(
      filter((n) => n % 2),
      scan((a, b) => a + b, 0),
      take(3),
      accumulate(2, true, array),
    ),
    array,
    [1, 2, 3, 4, 5, 6, 7],
  );

export const guarantees = () => {
  const log = [];
  let emit;
  const source = create(({ next }) => {
    log.push('attached');
    emit = next;
    return () => log.push('released');
  });
  const shared = pipe(source, take(4), map(failOn(3)), accumulate(2, true, array));
  log.push('built');
  const seen = [record(shared, ([n]) => n === 1 && emit(3)), record(shared)];
  for (const n of [1, 2, 4, 5]) emit(n);
  return [log, ...seen];
};

export const timed = () =>
  Promise.all([
    all(of(1, 2, 3), delay(1), debounce(1000)),
    all(
      of('a1', 'b1', 'a2'),
      perKey((text) => text[0], last),
    ),
    all(
      subject(),
      timeout(1),
      catchError((error) => [error.name]),
    ),
    all(subject(), until(Promise.resolve())),
  ]);

export const work = () => {
  let tries = 0;
  const flaky = retry(async () => failOn(1)(++tries), { wait: 1 });
  return Promise.all([
    all(
      from([1, 2]),
      switchMap((n) => [n, -n]),
    ),
    all(
      from([1, 2]),
      switchMap(async (n) => n),
    ),
    all(
      concat(of(0), flaky),
      through((input) => zip(input, of('a', 'b'))),
    ),
  ]);
};

export const state = () => {
  const [count, clicks] = [store(0), subject()];
  const seen = record(pipe(clicks, withLatestFrom(count), first()));
  count.update((n) => n + 1);
  clicks.next('click');
  return seen;
};

export const flows = () => {
  const width = store(800);
  const wide = derive(width, (px) => px > 600);
  const labels = flow(
    derive([width, wide], (px, isWide) => `${px} ${isWide}`),
    startWith('start'),
  );
  const early = record(labels);
  width.set(500);
  return [early, record(labels)];
};

export const everyday = () => {
  const [owed, paid] = [store(5), store(0)];
  const totals = record(flow(derive([owed, paid], (a, b) => a + b)));
  transaction(() => [owed.set(0), paid.set(6)]);
  return Promise.all([
    totals,
    all(
      of(1, 2, 3),
      coalesce((values) => values, array),
    ),
    all(of(1, 2, 3), rateLimit(2, 1)),
    all(of(1, 2, 3), debounceLeading(1, { trailing: true })),
  ]);
};

/** Whether a callback gets a signal is read from its text, which each toolchain rewrites. */
export const signals = () => {
  const signals = [];
  const ask = (n, signal) => signals.push(signal) && n;
  const callbacks = [
    ask,
    (...args) => ask(...args),
    async (n, signal = null) => ask(n, signal),
    (n) => n,
  ];
  const results = callbacks.map((f) => all(of(1, 2), mapLatest(f)));
  return Promise.all([signals.map(({ aborted }) => aborted), ...results]);
};

export const streams = async () => {
  const bytes = [...new TextEncoder().encode('\uFEFFé\r\nb\nc\nd\n')];
  const seen = [];
  const input = new ReadableStream({
    pull: (controller) => bytes.length && controller.enqueue(Uint8Array.of(bytes.shift())),
    cancel: () => void seen.push('cancelled'),
  });
  const joined = compose(
    splitLines(),
    batch({ size: 2 }),
    mapAsync(async (lines) => lines.join(), 2),
  );
  for await (const text of iterateAsync(joined, input)) if (seen.push(text) === 2) break;
  return seen;
};

export const badNumber = () => {
  try {
    delay(2 ** 31);
  } catch (error) {
    return error.name;
  }
};

/** Only the default build checks shapes. */
export const build = () => {
  try {
    map(null);
    return 'production';
  } catch {
    return 'default';
  }
};
