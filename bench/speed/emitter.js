import { EventEmitter } from 'node:events';
import { createRequire } from 'node:module';
import { best } from './best.js';

const EVENTS = 10_000;

const listenToObservable = (chain, next) => {
  const subscription = chain.subscribe({ next });
  return () => subscription.unsubscribe();
};

const ours = ({ pipe, flow, fromEvent, map, filter, scan, skip, tap }) => ({
  ...{ map, filter, scan, skip, tap },
  build: (emitter, operators) => pipe(fromEvent(emitter, 'x'), ...operators),
  buildFlow: (emitter, operators) => flow(fromEvent(emitter, 'x'), ...operators),
  listen: (chain, f) => chain.subscribe(f),
});

// Each contestant gives its operators in one curried form, and ways to build a chain and listen.
const libraries = {
  preactor: async () => ours(await best('preactor')),
  // An emitter needs the root's `fromEvent`.
  mini: async () =>
    ours({ ...(await best('preactor/mini')), ...(await best('preactor/sources/fromEvent')) }),
  'preactor, CommonJS': async () =>
    ours(createRequire(import.meta.url)('../../dist/require/production/src/index.cjs')),
  async wonka() {
    const { pipe, make, subscribe, map, filter, scan, skip, tap } = await best('wonka');
    const fromEmitter = (emitter) =>
      make(({ next }) => {
        emitter.on('x', next);
        return () => emitter.off('x', next);
      });
    return {
      ...{ map, filter, scan, skip, tap },
      build: (emitter, operators) => pipe(fromEmitter(emitter), ...operators),
      listen: (chain, f) => subscribe(f)(chain).unsubscribe,
    };
  },
  async RxJS() {
    const { fromEvent, map, filter, scan, skip, tap } = await best('rxjs');
    return {
      ...{ map, filter, scan, skip, tap },
      build: (emitter, operators) => fromEvent(emitter, 'x').pipe(...operators),
      listen: listenToObservable,
    };
  },
  async '@most/core'() {
    const most = await best('@most/core', '@most/scheduler');
    const scheduler = most.newDefaultScheduler();
    const fromEmitter = (emitter) =>
      most.newStream((sink) => {
        const listener = (value) => sink.event(0, value);
        emitter.on('x', listener);
        return { dispose: () => emitter.off('x', listener) };
      });
    return {
      // Its `scan` also emits the seed, which is 0 and so leaves the checked total alone.
      ...most,
      build: (emitter, operators) =>
        operators.reduce((stream, operator) => operator(stream), fromEmitter(emitter)),
      listen: (stream, f) => {
        const run = most.run(
          { event: (_, value) => f(value), error() {}, end() {} },
          scheduler,
          stream,
        );
        return () => run.dispose();
      },
    };
  },
};

/** most's `scan` passes nothing until a turn after subscribing. */
const nextTurn = () => new Promise((resolve) => setTimeout(resolve, 5));

const emitAll = (emitter) => {
  for (let i = 0; i < EVENTS; i++) emitter.emit('x', i);
};

/** The other chains of a program, which decide how mixed a library's call sites are. */
const mixes = {
  few: ({ map, filter, scan }) => [
    [filter((n) => n > 5), map((n) => n + 1), scan((a, b) => a ^ b, 0)],
    [filter((n) => n % 3), map((n) => n * 2), scan((a, b) => Math.max(a, b), 0)],
    [filter((n) => n), map((n) => n >> 1), scan((count) => count + 1, 0)],
  ],
  many: ({ map, filter, scan, skip, tap }) => [
    [map((n) => ({ n })), filter(({ n }) => n > 5), map(({ n }) => n), skip(1)],
    [skip(2), scan((_, n) => `${n}`, ''), tap(() => {}), filter((s) => s.length > 1)],
    [tap(() => {}), map((n) => [n]), scan((count, [n]) => count ^ n, 0), map((n) => n / 2)],
    [filter((n) => n % 3), skip(3), map(String), tap(() => {})],
    [scan((a, b) => Math.max(a, b), 0), filter((n) => n), filter((n) => n > 1), map((n) => -n)],
  ],
};

/** Loads a library, and runs other chains through it. */
const warmed = async (name, mix = mixes.many) => {
  const library = await libraries[name]();
  const { build, listen } = library;
  const chains = mix(library);
  const listeners = [() => {}, (x) => x, (x) => !x];
  for (const [i, chain] of chains.entries()) {
    const emitter = new EventEmitter();
    const stop = listen(build(emitter, chain), listeners[i % listeners.length]);
    await nextTurn();
    for (let round = 0; round < 5; round++) emitAll(emitter);
    stop();
  }
  return library;
};

const isEven = (n) => n % 2 === 0;
const triple = (n) => n * 3;
const addUp = (total, n) => (total + n) % 1_000_003;
const chainOf = ({ filter, map, scan }) => [filter(isEven), map(triple), scan(addUp, 0)];

const throughChain = async (listen) => {
  const emitter = new EventEmitter();
  let total = 0;
  listen(emitter, (n) => {
    total = (total + n) % 1_000_003;
  });
  await nextTurn();
  return () => {
    emitAll(emitter);
    return total;
  };
};

const forEach = (names, prepare) =>
  Object.fromEntries(names.map((name) => [name, () => prepare(name)]));

const eventsAfter = (mix, title) => ({
  title,
  unit: ['event', EVENTS],
  contestants: {
    ...forEach(Object.keys(libraries), async (name) => {
      const library = await warmed(name, mix);
      return throughChain((emitter, f) =>
        library.listen(library.build(emitter, chainOf(library)), f),
      );
    }),
    'hand-written listener': () => {
      let state = 0;
      return throughChain((emitter, f) =>
        emitter.on('x', (n) => {
          if (isEven(n)) f((state = addUp(state, triple(n))));
        }),
      );
    },
  },
});

export const events = eventsAfter(
  mixes.many,
  '`filter, map, scan` on a Node emitter, after five unlike chains',
);

export const fewChains = eventsAfter(mixes.few, 'the same, after three like chains');

const cycles = (title, { rebuilding, isFlow }) => ({
  title,
  unit: ['cycle', 1000],
  contestants: forEach(
    isFlow ? ['preactor', 'wonka', 'RxJS'] : ['preactor', 'mini', 'wonka', 'RxJS'],
    async (name) => {
      const library = await warmed(name);
      const emitter = new EventEmitter();
      const buildOn = (isFlow && library.buildFlow) || library.build;
      const build = () => buildOn(emitter, chainOf(library));
      const built = build();
      return () => {
        let total = 0;
        for (let i = 0; i < 1000; i++) {
          const stop = library.listen(rebuilding ? build() : built, (n) => (total += n));
          emitter.emit('x', i);
          stop();
        }
        return [total, emitter.listenerCount('x')];
      };
    },
  ),
});

export const subscribing = cycles('subscribing to that chain, one event, unsubscribing', {});

export const rebuilding = cycles('the same, building the chain each time', { rebuilding: true });

export const subscribingToFlow = cycles('subscribing to it as a `flow`', { isFlow: true });

/** `inRunningOrder` arranges the method calls so that the stages run as they are listed. */
const throughFacade = async (module, inRunningOrder) => {
  const { preactor, default: older } = await best(module);
  const build = (emitter, stages) =>
    inRunningOrder(stages).reduce(
      (facade, [method, ...args]) => facade[method](...args),
      (preactor ?? older)(emitter, 'x'),
    );
  const others = [
    [
      ['limit', 1e15],
      ['mask', [1, 1, 0]],
    ],
    [
      ['accumulate', 3, true],
      ['notWithin', 0, 1],
      ['limit', 1e15],
    ],
    [
      ['onlyWithin', 0, 1e15],
      ['accumulate', 2, true, (_, args) => args],
      ['mask', [1]],
    ],
  ];
  for (const stages of others) {
    const emitter = new EventEmitter();
    build(emitter, stages).on('x', () => {});
    for (let round = 0; round < 5; round++) emitAll(emitter);
  }
  const stages = [
    ['mask', [1, 1, 1, 0]],
    ['accumulate', 2, true, (a = [0], b) => [a[0] + b[0]]],
    ['limit', 1e15],
  ];
  return throughChain((emitter, f) => build(emitter, stages).on('x', f));
};

export const facade = {
  title: 'the facade: `mask, accumulate, limit`',
  unit: ['event', EVENTS],
  contestants: {
    preactor: () => throughFacade('preactor/fluent', (stages) => stages),
    'preactor 0.7.0': () => throughFacade('preactor-0.7', (stages) => stages.toReversed()),
  },
};
