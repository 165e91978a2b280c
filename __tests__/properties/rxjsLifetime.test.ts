import fc from 'fast-check';
import * as rx from 'rxjs';
import * as p from '../../src/index.js';
import { useFakeTime } from '../support/probe.js';
import { play, small, timelineOf, unevenWaits, wait } from './timelines.js';

useFakeTime();

/** Events, each after a wait. As for any of our sources, they may go on after a failure. */
const script = fc.array(
  fc.tuple(fc.constantFrom('next', 'next', 'next', 'error', 'complete'), wait),
  { maxLength: 6 },
);

/** Makes a producer of `events`, which notes in `log` when it is opened and closed. */
const producerOf = (events, log, name) => (observer) => {
  log.push([Date.now(), 'open', name]);
  let at = 0;
  const timers = events.map(([kind, ms], i) =>
    setTimeout(() => observer[kind](`${name}${i}`), (at += ms)),
  );
  return () => {
    log.push([Date.now(), 'close', name]);
    timers.forEach(clearTimeout);
  };
};

const libraries = [
  {
    ...p,
    sourceOf: p.create,
    chain: (source, ...operators) => p.flow(source, ...operators, p.endOnError()),
  },
  {
    ...rx,
    sourceOf: (producer) => new rx.Observable(producer),
    chain: (source, ...operators) => source.pipe(...operators),
  },
];

/** Ours ends after its failure, where in RxJS the failure is the end. */
const withoutEndAfterFailure = (timeline) =>
  timeline.filter(([, kind], i) => kind !== 'end' || timeline[i - 1]?.[1] !== 'error');

test('with endOnError, chains emit, start work and release it as in RxJS', async () => {
  const stage = fc.tuple(
    fc.constantFrom('concatMap', 'mergeMap', 'switchMap', 'exhaustMap', 'map'),
    script,
  );
  let failures = 0;
  const agree = async (outer, stages) => {
    const outcomes = [];
    for (const library of libraries) {
      const [log, uneven] = [[], unevenWaits()];
      const sourceOf = (events, name) =>
        library.sourceOf(
          producerOf(
            events.map(([kind, ms]) => [kind, uneven(ms)]),
            log,
            name,
          ),
        );
      const refusing = (value) => {
        if (value.endsWith('2')) throw value;
        return value;
      };
      const operators = stages.map(([name, events]) =>
        library[name](name === 'map' ? refusing : (value) => sourceOf(events, value)),
      );
      const chain = library.chain(sourceOf(outer, 'v'), ...operators);
      const timeline = await play(() => timelineOf((observer) => chain.subscribe(observer)));
      outcomes.push([withoutEndAfterFailure(timeline), log.map(String).sort()]);
    }
    expect(outcomes[0]).toEqual(outcomes[1]);
    failures += outcomes[0][0].at(-1)?.[1] === 'error';
  };
  await fc.assert(fc.asyncProperty(script, fc.array(stage, { maxLength: 2 }), agree), {
    seed: 1,
    numRuns: 600,
  });
  expect(failures).toBeGreaterThan(100);
});

test('linger over replay is share with a replay and a delayed reset', async () => {
  const shares = [
    (source, n, ms) => p.linger(p.replay(source, n), ms),
    (source, n, ms) =>
      source.pipe(
        rx.share({
          connector: () => new rx.ReplaySubject(n),
          resetOnComplete: false,
          resetOnRefCountZero: () => rx.timer(ms),
        }),
      ),
  ];
  const agree = async (events, n, ms, visits) => {
    const outcomes = [];
    for (const [i, library] of libraries.entries()) {
      const [log, uneven] = [[], unevenWaits()];
      const producer = producerOf(
        events.map(([kind, ms]) => [kind, uneven(ms)]),
        log,
        'v',
      );
      const shared = shares[i](library.chain(library.sourceOf(producer)), n + 1, uneven(ms));
      const visit = ([from, length]) =>
        timelineOf((observer) => {
          const stay = uneven(length);
          setTimeout(() => {
            const left = shared.subscribe(observer);
            setTimeout(left.unsubscribe?.bind(left) ?? left, stay);
          }, uneven(from));
        });
      const timelines = await play(() => visits.map(visit));
      outcomes.push([timelines.map(withoutEndAfterFailure), log]);
    }
    expect(outcomes[0]).toEqual(outcomes[1]);
  };
  const visits = fc.array(fc.tuple(fc.nat(20), wait), { minLength: 1, maxLength: 6 });
  await fc.assert(fc.asyncProperty(script, small, wait, visits, agree), { seed: 1, numRuns: 600 });
});
