import { inputs, sleep } from './inputs.js';

const events = ({ lib, emitters }, index = 0) =>
  lib.fromEvent(emitters[index], 'x', { error: 'fail', end: 'end' });

/** A source that does `script` as it is attached. */
const eager =
  (script, cleanup = () => {}) =>
  (world, who, x) =>
    world.lib.create((emitter) => {
      const close = world.hold(who);
      script(emitter, x);
      return () => [close(), cleanup()];
    });

const fed = (world, source, feed) => {
  world.onEmit(source[feed]);
  return source;
};

/** Each takes the world, a name for the trace and a value to build on, and makes a source. */
export const leaves = {
  events: (world) => events(world),
  eventsAside: (world) => events(world, 1),
  eventArgs: ({ lib, emitters }) => lib.fromEventArgs(emitters[0], 'x'),
  interval: ({ lib }) => lib.pipe(lib.interval(3), lib.take(3)),
  fromPromise: ({ lib }, _, x) => lib.fromPromise(Promise.resolve(x)),
  eager: eager(({ next }, x) => next(x)),
  eagerEnd: eager(({ next, complete }, x) => [next(x), next(`${x}+`), complete()]),
  eagerFailure: eager(({ next, error }, x) => [error('eager'), next(x)]),
  badCleanup: eager(
    ({ next, complete }, x) => [next(x), complete()],
    () => {
      throw 'cleanup';
    },
  ),
  /** Its producer returns a promise, whose rejection it has handled. */
  connecting: ({ lib }) => {
    const connect = (error) => {
      const connection = sleep(2).then(() => Promise.reject('no connection'));
      connection.catch(error);
      return connection;
    };
    return lib.create(({ error }) => connect(error));
  },
  asyncProducer: ({ lib }, _, x) => lib.create(async ({ next }) => next(await x)),
  failingAsyncProducer: ({ lib }) => lib.create(async () => Promise.reject('producer')),
  /** One pipeline for the whole program, which gives a value only as it starts. */
  shared: (world) => (world.shared ??= world.lib.pipe(leaves.eager(world, 'shared', 'first'))),
  of: ({ lib }, _, x) => lib.of(x, `${x}+`),
  timer: ({ lib }) => lib.timer(4),
  subject: (world) => fed(world, world.lib.subject(), 'next'),
  replayingSubject: (world) => fed(world, world.lib.subject({ replay: 2 }), 'next'),
  store: (world, _, x) => fed(world, world.lib.store(x), 'set'),
  fromStore: (world, _, x) => world.lib.fromStore(leaves.store(world, _, x)),
  derive: (world, _, x) => world.lib.derive(leaves.store(world, _, x), String),
};
for (const [name, make] of Object.entries(inputs)) {
  if (/port/i.test(name)) continue;
  leaves[`from ${name}`] = (world, ...rest) => world.lib.from(make(world, ...rest));
  leaves[`defer ${name}`] = (world, who, x) =>
    world.lib.defer((signal) => {
      world.note('call', who);
      signal.onabort = () => world.note('aborted', who);
      return make(world, who, x);
    });
}

/** Each takes the library and two sources. */
export const combiners = {
  replay: (lib, a) => lib.replay(a, 2),
  retry: (lib, a) => lib.retry(a, { times: 1, wait: 2 }),
  repeat: (lib, a) => lib.repeat(a, { times: 1, wait: 2 }),
  toStore: (lib, a) => lib.toStore(a, 'initial'),
};
for (const name of ['merge', 'combineLatest', 'concat', 'race', 'zip']) {
  combiners[name] = (lib, a, b) => lib[name](a, b);
}
