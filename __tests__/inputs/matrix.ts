// Every kind of input goes through every way out, under every consumer. This file knows neither
// jest nor Node, so that Chromium can run it too.
//
// An input is made by `make({ then, closeFails, signal })`. It gives 'a', and then does as `then`
// says: 'end', 'error' or 'idle'. `closings` counts how often it was closed, once all has settled.

export const pause = (ms = 0) => new Promise((resolve) => setTimeout(resolve, ms));

/** Waits for a condition that depends on the network or the disk. */
export const eventually = async (condition) => {
  for (let i = 0; i < 1000 && !condition(); i++) await pause(2);
};

const textOf = (value) =>
  ArrayBuffer.isView(value) ? new TextDecoder().decode(value).trim() : String(value);

const loop = (iterable, { next, error, complete }) => {
  const iterator = (iterable[Symbol.asyncIterator] ?? iterable[Symbol.iterator]).call(iterable);
  void (async () => {
    for (let item; !(item = await iterator.next()).done;) next(item.value);
  })().then(complete, error);
  return () => iterator.return();
};

/** Each runs `input` through `operator` into `observer`, and gives the way to leave. */
export const consumers = {
  subscribe: (p, input, operator, observer) => p.pipe(p.from(input), operator).subscribe(observer),
  toPromise: (p, input, operator, { next, error, complete }) => {
    const leave = p.subject();
    const values = p.pipe(p.from(input), operator, p.tap(next), p.until(leave));
    p.toPromise(values).then(complete, error);
    return leave.next;
  },
  toAsyncIterable: (p, input, operator, observer) =>
    loop(p.toAsyncIterable(p.pipe(p.from(input), operator)), observer),
  toObservable: (p, input, operator, observer) =>
    p.toObservable(p.pipe(p.from(input), operator)).subscribe(observer).unsubscribe,
  toStore: (p, input, operator, { next, error, complete }) => {
    const noteFailure = p.catchError((failure) => [error(failure)].slice(1));
    const values = p.pipe(p.from(input), operator, noteFailure, p.finalize(complete));
    return p.toStore(values, null).subscribe((value) => value === null || next(value));
  },
  iterate: (p, input, operator, observer) => loop(p.iterate(operator, input), observer),
  iterateAsync: (p, input, operator, observer) => loop(p.iterateAsync(operator, input), observer),
  switchMap: (p, input, operator, observer, way) =>
    // A stop that comes before any value would come before the work had started, too.
    (way.takes === 0
      ? p.pipe(
          p.of(0),
          p.switchMap(() => p.pipe(p.from(input), operator)),
        )
      : p.pipe(
          p.of(0),
          p.switchMap(() => input),
          operator,
        )
    ).subscribe(observer),
};

export const waysOut = {
  'its end': { then: 'end' },
  'its error': { then: 'error' },
  'an early stop': { then: 'idle', takes: 1 },
  'a stop before any value': { then: 'idle', takes: 0 },
  'leaving while idle': { then: 'idle', leaves: true },
  'an abort': { then: 'idle', aborts: true },
  'a close that fails': { then: 'idle', takes: 1, closeFails: true },
};

/** The cells that exist for some kinds of input: an array, for one, is never idle. */
export const cellsOf = (inputs) =>
  Object.entries(inputs).flatMap(([input, { lacks = [], isSync }]) =>
    Object.keys(waysOut)
      .filter((way) => !lacks.includes(way))
      .flatMap((way) =>
        Object.keys(consumers)
          // `iterate` takes plain iterables, and does not even open one of which nothing is wanted.
          .filter((consumer) => consumer !== 'iterate' || (isSync && waysOut[way].takes !== 0))
          .map((consumer) => [input, way, consumer]),
      ),
  );

/** Runs one cell. `uncaught` takes what has been reported so far. It never returns if that hangs. */
export const runCell = async (p, kind, wayName, consumer, uncaught) => {
  const way = waysOut[wayName];
  const controller = new AbortController();
  const { input, closings } = await kind.make({ ...way, signal: controller.signal });
  const operator = way.aborts ? p.until(controller.signal) : p.take(way.takes ?? Infinity);

  const values = [];
  let failures = 0;
  let finish;
  const finished = new Promise((resolve) => (finish = resolve));
  const observer = {
    next: (value) => values.push(textOf(value)),
    error: () => finish(++failures),
    complete: () => finish(),
  };
  const leave = consumers[consumer](p, input, operator, observer, way);

  if (way.leaves || way.aborts) {
    await eventually(() => values.length);
    await pause();
    if (way.aborts) controller.abort();
    else finish(await leave());
  }
  await finished;
  const closed = await closings();
  await pause();
  return { values, failures, closings: closed, uncaught: (await uncaught()).length };
};

/** What a cell has to give. */
export const expectedOf = (kind, wayName, consumer) => {
  const { then, takes, closeFails } = waysOut[wayName];
  // A pipeline's end does not wait for an asynchronous close.
  const isHeard = consumer === 'iterateAsync' || kind.isSync;
  const fails = closeFails && !kind.keepsCloseFailure;
  return {
    values: takes === 0 ? [] : ['a'],
    failures: Number(then === 'error' || !!(fails && isHeard)),
    closings: kind.cannotClose ? undefined : 1,
    uncaught: Number(!!fails && !isHeard),
  };
};
