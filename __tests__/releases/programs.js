import fc from 'fast-check';
import { facadeDeeds, methods } from './facade.js';
import { graphMoves } from './graphs.js';
import { handlerMoves } from './handlers.js';
import { badClosers, inputs, iterables, streams } from './inputs.js';
import { listeners } from './listeners.js';
import { answering, drafting, flattening, operators, timed } from './operators.js';
import { combiners, leaves } from './sources.js';

const { keys } = Object;
const pick = (names) => fc.constantFrom(...names);
const weighted = (...pairs) =>
  fc.oneof(...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const list = (item, maxLength, minLength = 0) =>
  fc.array(item, { minLength, maxLength, size: 'max' });
const small = fc.nat(3);
const place = fc.nat(40);
const deed = (names) => fc.record({ deed: pick(names) });
const pause = fc.record({ wait: fc.nat(5) });

const DEEDS = ['emit', 'emit', 'emitAside', 'fail', 'end', 'abort', 'leave', 'throw'];
const actOf = (deeds, rarity) =>
  weighted([rarity, fc.constant(undefined)], [1, fc.record({ deed: pick(deeds), nth: fc.nat(2) })]);

const stepsOf = (deeds, listener) =>
  fc
    .tuple(
      list(listener, 2, 1),
      list(
        weighted(
          [5, deed(deeds.filter((name) => name !== 'throw'))],
          [3, fc.constant({ deed: 'emit' })],
          [4, pause],
          [1, listener],
        ),
        6,
      ),
    )
    .map((parts) => parts.flat());

const leaf = weighted(
  [2, fc.constant('events')],
  [1, pick(['from rxCurrent', 'from rxOf', 'from array', 'eager'])],
  [2, pick(keys(leaves).filter((name) => !name.includes(' ')))],
  [2, pick(keys(leaves))],
);
const joiner = pick(['pipe', 'flow']);

const operatorOf = (name, source, input) =>
  fc.record({
    name,
    n: small,
    act: actOf(DEEDS, 5),
    aside: pick(['eventsAside', 'eventsAside', 'eager', 'interval']),
    work: input
      ? fc.record({ input })
      : weighted(
          [2, fc.record({ input: pick(keys(iterables)) })],
          [2, fc.record({ input: pick(keys(inputs).filter((name) => !(name in badClosers))) })],
          [1, fc.record({ source })],
        ),
  });
const anyName = weighted(
  [4, pick(keys(operators))],
  [3, pick(keys(flattening))],
  [1, pick(['until', 'map'])],
);
const bare = fc.record({ leaf });
const piped = (start, chain) =>
  fc.tuple(start, chain, joiner).map(([start, chain, joiner]) => ({ ...start, chain, joiner }));
const inner = weighted([1, bare], [1, piped(bare, list(operatorOf(anyName, bare), 2))]);
const combined = (part) =>
  fc.record({ combiner: pick(keys(combiners)), parts: fc.tuple(part, part) });
const start = weighted([5, bare], [2, combined(weighted([4, inner], [1, combined(bare)]))]);
const operator = operatorOf(anyName, inner);

const listener = (how, deeds = DEEDS) => fc.record({ listen: pick(how), act: actOf(deeds, 1) });
const method = fc.record({
  name: pick(keys(methods)),
  n: small,
  act: actOf([...DEEDS, ...facadeDeeds], 1),
});

const quiet = (names, input) =>
  operatorOf(pick(names), bare, input).map((operator) => ({ ...operator, act: undefined }));
const chainOf = (...parts) => fc.tuple(...parts).map((all) => all.flat());
const anyStream = pick(keys(streams));
const rarely = (item) => weighted([2, fc.constant([])], [1, item]);

const handlerChain = list(
  weighted(
    [1, quiet(keys(timed))],
    [1, quiet(['withLatestFrom', 'debounce', 'delay', 'tap', 'take'])],
  ),
  3,
  1,
).map((chain) => chain.map((one) => (one.n % 2 ? one : { ...one, aside: 'shared' })));

const handlerOf = (chain, flushesIn, move, more) =>
  fc.record({
    /** Those of two components, of which one can take the other's place. */
    chains: fc.tuple(chain, chain),
    hasUseSource: fc.boolean(),
    flushesIn: pick(flushesIn),
    isStrict: fc.boolean(),
    cleanup: pick(['none', 'none', 'flush', 'send', 'sendAndFlush', 'cancel']),
    childCallsIn: pick(['none', 'none', 'useEffect', 'useLayoutEffect']),
    moves: list(fc.record({ move, then: pick(['settle', 'settle', 'tick', 'tick', 'wait']) }), 7),
    ...more,
  });

const neverQuickToClose = pick([...keys(badClosers), 'slowToClose', 'teeBranch', 'stalledCursor']);
const innerLoop = chainOf(
  quiet(['concatMap', 'concatMap', 'mergeMap'], neverQuickToClose),
  fc.record({ name: pick(['take', 'limit']), n: small }),
);

/** The kinds of program, each as an arbitrary of descriptions. */
export const programs = {
  pipelines: fc.record({
    source: piped(start, list(operator, 3)),
    steps: stepsOf(
      [...DEEDS, 'dispose'],
      listener([...keys(listeners), 'subscribe', 'subscribe', 'on']),
    ),
  }),
  // Iterables that are interrupted, which are too rare among the pipelines.
  iterables: fc.record({
    source: piped(
      fc.record({ leaf: pick(['events', 'from rxCurrent', 'from rxOf', 'from array']) }),
      fc
        .tuple(
          operatorOf(pick(keys(flattening)), bare, pick(keys(iterables))),
          list(
            weighted(
              [3, operatorOf(pick(['until', 'until', 'take']), bare)],
              [1, fc.constant({ name: 'map', act: { deed: 'throw', nth: 1 } })],
            ),
            1,
          ),
        )
        .map((parts) => parts.flat()),
    ),
    steps: fc
      .tuple(
        list(listener(['onError', 'subscribeError']), 1),
        listener(keys(listeners), ['emit', 'abort', 'leave']),
        list(fc.constant([{ wait: 0 }, { deed: 'emit' }]), 2),
      )
      .map((parts) => parts.flat(2)),
  }),
  reading: fc.record({
    input: pick([...keys(streams), ...keys(iterables)]),
    chain: list(operatorOf(anyName, inner), 3),
    pause: pick([0, 1, 7]),
    act: actOf(['leave', 'throw', 'abort'], 1),
  }),
  facades: fc.record({
    isPromise: weighted([9, fc.constant(false)], [1, fc.constant(true)]),
    chain: list(method, 3),
    steps: stepsOf(
      [...DEEDS, ...facadeDeeds],
      fc.record({ listen: fc.constant('on'), act: actOf([...DEEDS, ...facadeDeeds], 1) }),
    ),
  }),
  stores: fc.record({
    kind: pick(['store', 'toStore', 'subject']),
    steps: stepsOf(
      ['emit', 'leave'],
      fc.record({
        listen: fc.constant('subscribe'),
        act: actOf(['emit', 'emit', 'leave', 'join', 'join', 'throw'], 0),
      }),
    ),
  }),

  lines: fc.record({
    source: piped(
      fc.constant({ leaf: 'events' }),
      chainOf(
        list(quiet(['until', 'withLatestFrom', 'batch', 'delay', 'concatMap']), 2),
        quiet(['splitLines']),
      ),
    ),
    steps: chainOf(
      fc.constant([{ listen: 'subscribe' }, { deed: 'emitAside' }]),
      list(weighted([4, deed(['emit', 'emit', 'failAside', 'failAside', 'fail'])], [1, pause]), 5),
      deed(['end']),
    ),
  }),
  slowLoops: fc.record({
    input: pick(['array', 'asyncGenerator']),
    chain: chainOf(
      weighted(
        [5, quiet(['concatMap', 'mergeMap', 'switchMap', 'exhaustMap', 'perKey'], anyStream)],
        [1, quiet(['concatMap', 'mergeMap'], fc.constant('failingToClose'))],
      ),
      list(quiet(['timeout', 'timeout', 'take', 'filter', 'mapAsync', 'accumulate']), 2),
    ),
    pause: pick([2, 5, 9]),
    act: actOf(['leave'], 1),
  }),
  keys: fc.record({
    chain: chainOf(
      weighted([3, quiet(keys(timed))], [1, quiet(['delay', 'mergeMap'])]),
      rarely(quiet(['finalize', 'until', 'map', 'reduce', 'startWith'])),
    ),
    idle: pick([1, 1, 2]),
    steps: list(
      chainOf(
        weighted([9, deed(['emit'])], [1, deed(['end', 'emitAside', 'fail', 'leave'])]),
        fc.record({ wait: small }),
      ),
      6,
    ).map((steps) => steps.flat()),
  }),
  graphs: fc.record({
    /** The stores at the bottom. One that is `fed` is a `toStore` of the one before it. */
    roots: fc
      .oneof(list(fc.nat(4), 3, 1), list(fc.nat(40), 24, 17))
      .map((kinds) => kinds.map((kind) => ['toStore', 'fed'][kind] ?? 'store')),
    nodes: list(
      fc.record({ inputs: list(place, 3), isWide: fc.boolean(), throwsAt: fc.nat(15) }),
      7,
      1,
    ),
    moves: list(fc.tuple(pick(graphMoves), place, small), 40),
  }),
  // Inner loops that stop by themselves, while the outer one goes on.
  nestedLoops: fc.record({
    input: fc.constant('array'),
    chain: chainOf(
      fc.record({ name: pick(keys(flattening)), n: small, work: fc.record({ loop: innerLoop }) }),
      rarely(quiet(['take', 'catchError', 'mapAsync'])),
    ),
    pause: pick([0, 5]),
    act: actOf(['leave'], 3),
  }),
  handlers: handlerOf(
    handlerChain,
    ['none', 'none', 'none', 'component', 'parent', 'afterCall'],
    pick(handlerMoves),
  ),
  // A draft that waits as `deps` change, with `mapLatest` first, last, inside `perKey` and absent.
  drafts: handlerOf(
    chainOf(
      list(quiet(['debounce']), 1),
      list(quiet(keys(drafting)), 2),
      rarely(quiet(['map', 'delay'])),
    ),
    ['afterCall', 'afterCall', 'component', 'none'],
    weighted([3, pick(['call', 'deps'])], [1, pick(handlerMoves)]),
  ),
  // The same with more after `mapLatest`. Such a run is still there only for a cleanup's flush.
  answers: handlerOf(
    chainOf(
      list(quiet(['debounce']), 1),
      quiet(['mapLatestSave', 'mapLatestFailing']),
      list(quiet([...keys(answering), 'catchErrorText', 'catchErrorText', 'startWith']), 2, 1),
    ),
    ['none', 'none', 'afterCall', 'component'],
    weighted([6, pick(['call', 'deps'])], [1, pick(handlerMoves)]),
    {
      cleanup: pick(['flush', 'flush', 'sendAndFlush', 'none']),
      childCallsIn: pick(['useLayoutEffect', 'useLayoutEffect', 'useEffect', 'none']),
    },
  ),
  lingering: fc.record({
    share: pick(['pipe', 'replay']),
    ms: pick([0, 3, 30]),
    steps: stepsOf(
      ['emit', 'fail', 'fail', 'end', 'leave', 'leave'],
      fc.record({ listen: pick(['retry', 'flow', 'flow']), act: actOf(['leave', 'emit'], 3) }),
    ),
  }),
};
