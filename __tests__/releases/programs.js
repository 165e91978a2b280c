import fc from 'fast-check';
import { facadeDeeds, methods } from './facade.js';
import { inputs, iterables, streams } from './inputs.js';
import { listeners } from './listeners.js';
import { flattening, operators, untimed } from './operators.js';
import { combiners, leaves } from './sources.js';

const pick = (names) => fc.constantFrom(...names);
const weighted = (...pairs) =>
  fc.oneof(...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const list = (item, maxLength, minLength = 0) =>
  fc.array(item, { minLength, maxLength, size: 'max' });
const small = fc.nat(3);

const DEEDS = ['emit', 'emit', 'emitAside', 'fail', 'end', 'abort', 'leave', 'throw'];
const actOf = (deeds, rarity) =>
  weighted([rarity, fc.constant(undefined)], [1, fc.record({ deed: pick(deeds), nth: fc.nat(2) })]);

const stepsOf = (deeds, listener) =>
  fc
    .tuple(
      list(listener, 2, 1),
      list(
        weighted(
          [5, fc.record({ deed: pick(deeds.filter((deed) => deed !== 'throw')) })],
          [3, fc.constant({ deed: 'emit' })],
          [4, fc.record({ wait: fc.nat(5) })],
          [1, listener],
        ),
        6,
      ),
    )
    .map((parts) => parts.flat());

/** The kinds of program, each as an arbitrary of descriptions that stay within what `lib` offers. */
export const programsFor = (lib) => {
  const offered = (table) => Object.keys(table).filter((name) => name in lib);
  const usable = (table) => Object.keys(table).filter((name) => table[name][0] in lib);
  const leaf = weighted(
    [2, fc.constant('events')],
    [1, pick(['from rxCurrent', 'from rxOf', 'from array', 'eager'])],
    [2, pick(usable(leaves).filter((name) => !name.includes(' ')))],
    [2, pick(usable(leaves))],
  );
  const joiner = pick(['pipe', 'flow'].filter((name) => name in lib));

  const operatorOf = (name, source, input) =>
    fc.record({
      name,
      n: small,
      act: actOf(DEEDS, 5),
      aside: pick(['eventsAside', 'eventsAside', 'eager', 'interval']),
      work: input
        ? fc.record({ input })
        : weighted(
            [2, fc.record({ input: pick(Object.keys(iterables)) })],
            [2, fc.record({ input: pick(Object.keys(inputs)) })],
            [1, fc.record({ source })],
          ),
    });
  const anyName = weighted(
    [4, pick(offered(operators))],
    [3, pick(offered(flattening))],
    [1, pick(['until', 'map'])],
  );
  const bare = fc.record({ leaf });
  const piped = (start, chain) =>
    fc.tuple(start, chain, joiner).map(([start, chain, joiner]) => ({ ...start, chain, joiner }));
  const inner = weighted([1, bare], [1, piped(bare, list(operatorOf(anyName, bare), 2))]);
  const combined = (part) =>
    fc.record({ combiner: pick(usable(combiners)), parts: fc.tuple(part, part) });
  const start = weighted([5, bare], [2, combined(weighted([4, inner], [1, combined(bare)]))]);
  const operator = operatorOf(anyName, inner);

  const listener = (how, deeds = DEEDS) => fc.record({ listen: pick(how), act: actOf(deeds, 1) });
  const hasTimedReading = 'mapAsync' in lib;
  const method = fc.record({
    name: pick(Object.keys(methods)),
    n: small,
    act: actOf([...DEEDS, ...facadeDeeds], 1),
  });

  return {
    pipelines: fc.record({
      source: piped(start, list(operator, 3)),
      steps: stepsOf(
        [...DEEDS, 'dispose'],
        listener([...Object.keys(listeners), 'subscribe', 'subscribe', 'on']),
      ),
    }),
    // Iterables that are interrupted, which are too rare among the pipelines.
    iterables: fc.record({
      source: piped(
        fc.record({ leaf: pick(['events', 'from rxCurrent', 'from rxOf', 'from array']) }),
        fc
          .tuple(
            operatorOf(pick(offered(flattening)), bare, pick(Object.keys(iterables))),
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
          listener(Object.keys(listeners), ['emit', 'abort', 'leave']),
          list(fc.constant([{ wait: 0 }, { deed: 'emit' }]), 2),
        )
        .map((parts) => parts.flat(2)),
    }),
    reading: fc.record({
      input: pick([...Object.keys(streams), ...Object.keys(iterables)]),
      chain: list(
        operatorOf(hasTimedReading ? anyName : pick([...offered(untimed), 'startWith']), inner),
        3,
      ),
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
    ...('store' in lib && {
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
    }),
  };
};
