import { once } from 'node:events';
import fs from 'node:fs';
import { createInterface } from 'node:readline';
import { PassThrough, Readable } from 'node:stream';
import * as rx from 'rxjs';

// Each takes the world, a name for the trace and a value to build on, and gives what `from` takes.

export const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const items = (x) => [0, 1, 2].map((i) => `${x}.${i}`);

/** Where an iterable that should have been stopped gives up. */
const ENDLESS = 12;

function* generate({ hold, note }, who, values, failure) {
  const close = hold(who);
  try {
    for (const value of values) {
      note('item', who, value);
      yield value;
    }
    if (failure) throw failure;
  } finally {
    close();
  }
}

async function* generateSlowly(world, who, x, failure) {
  const close = world.hold(who);
  try {
    for (const value of items(x)) yield sleep(3).then(() => value);
    if (failure) throw failure;
  } finally {
    close();
  }
}

/** Gives its items at once, and takes its time to close. */
async function* generateAndClose(world, who, x, failure) {
  const close = world.hold(who);
  try {
    yield* items(x);
  } finally {
    await sleep(2);
    close();
    if (failure) await Promise.reject(failure);
  }
}

const held = (world, who, stream) => stream.once('close', world.hold(who));

/** An observable that gives the value at once, and then each one that is raised. */
const current = (world, who, x, Subject = rx.BehaviorSubject) => {
  const subject = new Subject(x);
  world.onEmit((value) => subject.next(value));
  return subject;
};

const produce = (world, who, x, ending) => (observer) => {
  const close = world.hold(who);
  observer.next(x);
  const timer = setTimeout(() => observer[ending]?.('late'), 4);
  return () => {
    clearTimeout(timer);
    close();
  };
};

export const iterables = {
  array: (world, who, x) =>
    Object.assign(items(x), { [Symbol.iterator]: () => generate(world, who, items(x)) }),
  generator: (world, who, x) => generate(world, who, items(x)),
  failingGenerator: (world, who, x) => generate(world, who, [x], 'generator'),
  endlessGenerator: (world, who, x) =>
    generate(
      world,
      who,
      Array.from({ length: ENDLESS }, (_, i) => `${x}.${i}`),
    ),
};

export const streams = {
  asyncGenerator: generateSlowly,
  failingAsyncGenerator: (world, who, x) => generateSlowly(world, who, x, 'generator'),
  slowToClose: generateAndClose,
  nodeStream: (world, who, x) => held(world, who, Readable.from(items(x))),
  idleNodeStream: (world, who, x) => {
    const stream = new PassThrough({ objectMode: true });
    stream.write(x);
    return held(world, who, stream);
  },
  droppedNodeStream: (world, who, x) => {
    const stream = streams.idleNodeStream(world, who, x);
    setTimeout(() => stream.destroy(Error('dropped')), 5);
    return stream;
  },
  missingFile: () => {
    // Opened without the thread pool, whose timing differs from one run to the next.
    const open = (path, flags, mode, done) =>
      setTimeout(() => {
        try {
          done(null, fs.openSync(path, flags, mode));
        } catch (error) {
          done(error);
        }
      }, 1);
    return fs.createReadStream('no such file', { fs: { ...fs, open } });
  },
  webStream: (world, who, x) => {
    const close = world.hold(who);
    const left = items(x);
    const pull = async (controller) => {
      await sleep(2);
      if (left.length) return controller.enqueue(left.shift());
      controller.close();
      close();
    };
    return new ReadableStream({ pull, cancel: close }, { highWaterMark: 0 });
  },
  /** Its cancel waits for that of its twin, which never comes. */
  teeBranch: (...args) => streams.webStream(...args).tee()[0],
  /** Its second read never settles, and its close waits behind that. */
  stalledCursor: (world, who, x) =>
    new ReadableStream({ start: (stream) => stream.enqueue(x), cancel: world.hold(who) }).values(),
  readline: (world, who, x) => {
    const input = new PassThrough();
    setTimeout(() => input.end(items(x).join('\n')), 3);
    const lines = createInterface({ input });
    void once(lines, 'close').then(world.hold(who));
    return lines;
  },
};

const others = {
  promise: (_, __, x) => Promise.resolve(x),
  slowPromise: (_, __, x) => sleep(4).then(() => x),
  rejection: () => ({ then: (_, reject) => reject('rejected') }),
  rxOf: (_, __, x) => rx.of(...items(x)),
  rxCurrent: current,
  rxReplay: (_, __, x) => rx.concat(rx.of(...items(x)), rx.NEVER),
  rxSubclass: (world, who, x) =>
    current(
      world,
      who,
      x,
      class extends rx.BehaviorSubject {
        getState = () => this.value;
      },
    ),
  rxFailing: (world, who, x) => new rx.Observable(produce(world, who, x, 'error')),
  nextOrObserver: (world, who, x) => ({
    subscribe: (given) => {
      const observer = typeof given === 'function' ? { next: given } : given;
      return { unsubscribe: produce(world, who, x, 'complete')(observer) };
    },
  }),
};

/** A port, which takes longer to cancel than a loop waits. */
const slowToCancel = (failure) => (world, who, x) => {
  const close = world.hold(who);
  const cancel = () =>
    sleep(400)
      .then(close)
      .then(() => failure && Promise.reject(failure));
  return new ReadableStream({ pull: (stream) => stream.enqueue(x), cancel }, { highWaterMark: 0 });
};

/** They would keep the programs of other kinds waiting, or fail them at random. */
export const badClosers = {
  port: slowToCancel(),
  failingPort: slowToCancel('failed cancel'),
  failingToClose: (world, who, x) => generateAndClose(world, who, x, 'failed close'),
};

export const inputs = Object.fromEntries(
  Object.entries({ ...iterables, ...streams, ...others, ...badClosers }).map(([name, make]) => [
    name,
    (world, who, x) => {
      world.note('made', `${who} ${name}`);
      return make(world, `${who} ${name}`, x);
    },
  ]),
);
