import { EventEmitter } from 'node:events';
import { Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import * as p from 'preactor';
import { flatTools, linearTools } from './tools.js';

const emitAll = (emitter, n) => {
  for (let i = 0; i < n; i++) emitter.emit('x', i);
};

/** Sends `n` events and the end through an operator, and gives the number that came out. */
const through = (makeOperator) => (n) => {
  const emitter = new EventEmitter();
  const source = p.fromEvent(emitter, 'x', { end: 'end' });
  const count = p.toPromise(p.pipe(source, makeOperator(n)), (count = 0) => count + 1);
  emitAll(emitter, n);
  emitter.emit('end');
  return count;
};

const nextTurn = () => new Promise((resolve) => setImmediate(resolve));

/** Sends `n` values, each with a key of its own, and lets the timers run after each thousand. */
const manyKeys = async (n, sample = () => {}) => {
  const input = p.subject();
  const perKey = p.perKey((i) => i, p.last, { idle: 1 });
  const count = p.toPromise(p.pipe(input, perKey), (count = 0) => count + 1);
  for (let i = 1; i <= n; i++) {
    input.next(i);
    if (i % (n / 20) === 0) sample();
    if (i % 1000 === 0) await nextTurn();
  }
  input.complete();
  return count;
};

/** Lets an input fail `n` times. The clock is a stand-in, since a real wait is 1 ms at the least. */
const manyRetries = (n, sample = () => {}) => {
  const { setTimeout } = globalThis;
  let due;
  globalThis.setTimeout = (task) => void (due = task);
  let starts = 0;
  const failing = p.create(({ error }) => error(++starts));
  const leave = p.pipe(p.retry(() => failing, { times: Infinity })).subscribe(() => {});
  while (starts < n) {
    due();
    if (starts % (n / 20) === 0) sample();
  }
  leave();
  globalThis.setTimeout = setTimeout;
  return starts;
};

/** Lets a store's listener set it `n` times. */
const storeFeedback = (n, sample = () => {}) => {
  const count = p.store(0);
  count.subscribe((i) => {
    if (i % (n / 20) === 0) sample();
    if (i < n) count.set(i + 1);
  });
  return count.get();
};

/** Adds `n` listeners, sends one value, and removes them. `listen` gives the way to remove one. */
const manyListeners = (make, listen, send) => (n) => {
  const made = make();
  let count = 0;
  const removers = Array.from({ length: n }, () => listen(made, (value) => (count += value)));
  send(made, 1);
  for (const remove of removers) remove();
  send(made, 1);
  return count;
};

const bySubscribe = (made, listener) => made.subscribe(listener);
const byName = (made, listener) => {
  made.on('data', listener);
  return () => made.off('data', listener);
};

/** Work whose time should grow in line with `n`. Each gives `n` back, counted from its output. */
export const linear = {
  '`distinct`, all different': through(() => p.distinct),
  '`delay`, all waiting at once': through(() => p.delay(1)),
  '`accumulate`, one batch': through((n) => p.compose(p.accumulate(n, p.array), p.flatten)),
  '`concatMap`, all queued at once': through(() => p.concatMap(async (i) => i)),
  '`rateLimit`, all queued at once, 10,000 a ms': through(() => p.rateLimit(10_000, 1)),
  'feedback from a listener, all queued at once': (n) => {
    const emitter = new EventEmitter();
    let count = 0;
    p.pipe(p.fromEvent(emitter, 'x'), p.map(Number)).subscribe(
      () => count++ || emitAll(emitter, n - 1),
    );
    emitter.emit('x', 0);
    return count;
  },
  'the facade, `filter` and `distinct`': (n) => {
    const emitter = new EventEmitter();
    let count = 0;
    p.preactor(emitter, 'x')
      .filter(Number.isInteger)
      .distinct()
      .on('x', () => count++);
    emitAll(emitter, n);
    return count;
  },
  '`mapAsync`, all started at once': through(() => p.mapAsync((i) => i, Infinity)),
  '`perKey` with `idle`, all keys different': manyKeys,
  'failures under an endless `retry`': manyRetries,
  'a `store` under feedback': storeFeedback,
  'listeners on a `subject`, by `subscribe`': manyListeners(p.subject, bySubscribe, (made, n) =>
    made.next(n),
  ),
  'the same, by `on` and `off`': manyListeners(p.subject, byName, (made, n) => made.next(n)),
  'listeners on a `store`': manyListeners(
    () => p.store(0),
    bySubscribe,
    (made, n) => made.set(n),
  ),
  ...linearTools,
};

const boundedChain = (emitter) =>
  p.pipe(
    p.fromEvent(emitter, 'x'),
    p.map((i) => ({ i })),
    p.dedupe(),
    p.accumulate(100, true, p.array),
    p.throttle(10, { unref: true }),
  );

/** Makes `n` calls of `step`, with a turn of the event loop and a `sample` after each twentieth. */
const inParts = async (n, sample, step) => {
  for (let part = 0; part < 20; part++) {
    for (let i = 0; i < n / 20; i++) step(i);
    await nextTurn();
    sample();
  }
};

const CHUNK = 50_000;

/** Work whose heap should not grow with `n`: its usual size, and the work, which calls `sample`. */
export const flat = {
  'events through a bounded chain': [
    1e6,
    (n, sample) => {
      const emitter = new EventEmitter();
      boundedChain(emitter).subscribe(() => {});
      return inParts(n, sample, (i) => emitter.emit('x', i));
    },
  ],
  'subscribe and unsubscribe cycles': [
    1e5,
    (n, sample) => {
      const emitter = new EventEmitter();
      const chain = boundedChain(emitter);
      return inParts(n, sample, (i) => {
        const unsubscribe = chain.subscribe(() => {});
        emitter.emit('x', i);
        unsubscribe();
      });
    },
  ],
  '`switchMap` switches': [
    1e5,
    (n, sample) => {
      const emitter = new EventEmitter();
      const inner = p.fromEvent(emitter, 'inner');
      p.pipe(
        p.fromEvent(emitter, 'x'),
        p.switchMap((i) => (i % 2 ? inner : new Promise(() => {}))),
      ).subscribe(() => {});
      return inParts(n, sample, (i) => emitter.emit('x', i));
    },
  ],
  'keys in `perKey` with `idle`': [1e5, manyKeys],
  'failures under an endless `retry`': [1e5, manyRetries],
  'sets of a `store` under feedback': [1e6, storeFeedback],
  'an endless input through `rateLimit` in `iterateAsync`': [
    1e5,
    async (n, sample) => {
      function* endless() {
        for (let i = 1; ; i++) yield i;
      }
      for await (const i of p.iterateAsync(p.rateLimit(500, 1), endless())) {
        if (i % (n / 20) === 0) sample();
        if (i === n) break;
      }
    },
  ],
  'bytes of a stream through `iterateAsync`': [
    1e8,
    async (n, sample) => {
      function* chunks() {
        for (let i = 1; i <= n / CHUNK; i++) {
          yield Buffer.alloc(CHUNK, i);
          if (i % (n / CHUNK / 20) === 0) sample();
        }
      }
      let written = 0;
      const write = (chunk, _, done) => {
        written += chunk.length;
        setImmediate(done);
      };
      const batches = p.compose(p.accumulate(4, true, p.array), p.map(Buffer.concat));
      await pipeline(
        Readable.from(chunks(), { objectMode: false }),
        (input) => p.iterateAsync(batches, input),
        new Writable({ write }),
      );
      if (written !== n) throw Error(`${written} of ${n} bytes came through`);
    },
  ],
  ...flatTools,
};
