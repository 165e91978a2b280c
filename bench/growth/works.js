import { EventEmitter } from 'node:events';
import { Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import * as p from 'preactor';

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

/** Work whose time should grow in line with `n`. Each gives `n` back, counted from its output. */
export const linear = {
  '`distinct`, all different': through(() => p.distinct),
  '`delay`, all waiting at once': through(() => p.delay(1)),
  '`accumulate`, one batch': through((n) => p.compose(p.accumulate(n, p.array), p.flatten)),
  '`concatMap`, all queued at once': through(() => p.concatMap(async (i) => i)),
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
    await new Promise((resolve) => setImmediate(resolve));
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
};
