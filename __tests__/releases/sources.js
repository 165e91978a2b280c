import { inputs } from './inputs.js';

const events = ({ lib, emitters }, index = 0) =>
  lib.fromEvent(emitters[index], 'x', index ? {} : { error: 'fail', end: 'end' });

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

/**
 * Sources, as `[the export that it needs, make]`. Each `make` takes the world, a name for the trace
 * and a value to build on.
 */
export const leaves = {
  events: ['fromEvent', (world) => events(world)],
  eventsAside: ['fromEvent', (world) => events(world, 1)],
  eventArgs: ['fromEventArgs', ({ lib, emitters }) => lib.fromEventArgs(emitters[0], 'x')],
  interval: ['interval', ({ lib }) => lib.pipe(lib.interval(3), lib.take(3))],
  fromPromise: ['fromPromise', ({ lib }, _, x) => lib.fromPromise(Promise.resolve(x))],
  eager: ['create', eager(({ next }, x) => next(x))],
  eagerEnd: ['create', eager(({ next, complete }, x) => [next(x), next(`${x}+`), complete()])],
  eagerFailure: ['create', eager(({ next, error }, x) => [error('eager'), next(x)])],
  badCleanup: [
    'create',
    eager(
      ({ next, complete }, x) => [next(x), complete()],
      () => {
        throw 'cleanup';
      },
    ),
  ],
  of: ['of', ({ lib }, _, x) => lib.of(x, `${x}+`)],
  timer: ['timer', ({ lib }) => lib.timer(4)],
  subject: ['subject', (world) => fed(world, world.lib.subject(), 'next')],
  replayingSubject: ['subject', (world) => fed(world, world.lib.subject({ replay: 2 }), 'next')],
  store: ['store', (world, _, x) => fed(world, world.lib.store(x), 'set')],
  fromStore: ['fromStore', (world, _, x) => world.lib.fromStore(leaves.store[1](world, _, x))],
  derive: ['derive', (world, _, x) => world.lib.derive(leaves.store[1](world, _, x), String)],
  ...Object.fromEntries(
    Object.entries(inputs).flatMap(([name, make]) => [
      [`from ${name}`, ['from', (world, ...rest) => world.lib.from(make(world, ...rest))]],
      [
        `defer ${name}`,
        [
          'defer',
          (world, who, x) =>
            world.lib.defer((signal) => {
              world.note('call', who);
              signal.onabort = () => world.note('aborted', who);
              return make(world, who, x);
            }),
        ],
      ],
    ]),
  ),
};

/** The same for sources made of two others. */
export const combiners = {
  ...Object.fromEntries(
    ['merge', 'combineLatest', 'concat', 'race', 'zip'].map((name) => [
      name,
      [name, ({ lib }, a, b) => lib[name](a, b)],
    ]),
  ),
  replay: ['replay', ({ lib }, a) => lib.replay(a, 2)],
  retry: ['retry', ({ lib }, a) => lib.retry(a, { times: 1, wait: 2 })],
  repeat: ['repeat', ({ lib }, a) => lib.repeat(a, { times: 1, wait: 2 })],
  // In the first release, what `toStore` returns was no source.
  toStore: ['store', ({ lib }, a) => lib.toStore(a, 'initial')],
};
