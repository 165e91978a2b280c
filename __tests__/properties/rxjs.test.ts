import fc from 'fast-check';
import * as p from '../../src/index.js';
import { useFakeTime } from '../support/probe.js';
import { combinersWith, leavesWith, operators, states } from './counterparts.js';
import { call, pick, play, small, timelineOf, unevenWaits, wait } from './timelines.js';

useFakeTime();

const [leaves, combiners] = [leavesWith(p.pipe), combinersWith(p.pipe)];

const { program } = fc.letrec((tie) => ({
  program: fc.record({
    start: fc.oneof(
      { maxDepth: 2 },
      call(leaves),
      fc.tuple(pick(combiners), small, wait, fc.tuple(tie('program'), tie('program'))),
    ),
    chain: fc.array(call(operators), { maxLength: 3 }),
  }),
}));

let uneven;

// Ours emits in a microtask, on purpose, which shows beside a source that emits as it is attached.
const withoutStartWith = ({ start, chain }) => ({
  start,
  chain: chain.filter(([name]) => name !== 'startWith'),
});

/** Gives ours and theirs. Ours is deferred, since a pipeline would share one run among its uses. */
const build = ({ start: [name, n, ms, parts], chain }) => {
  const built = parts?.map(withoutStartWith).map(build);
  const [ours, theirs] = built
    ? combiners[name](
        built.map(([ours]) => ours),
        built.map(([, theirs]) => theirs),
        n,
        uneven(ms),
      )
    : leaves[name](n, uneven(ms));
  const stages = chain.map(([name, n, ms]) => operators[name](n, uneven(ms)));
  return [
    p.defer(() => p.pipe(ours, ...stages.map(([ours]) => ours))),
    theirs.pipe(...stages.map(([, theirs]) => theirs)),
  ];
};

test('random timed programs give the same values at the same times as in RxJS', async () => {
  const agree = async (description) => {
    uneven = unevenWaits();
    const [ours, theirs] = build(description);
    expect(await play(() => timelineOf((observer) => p.pipe(ours).subscribe(observer)))).toEqual(
      await play(() => timelineOf((observer) => theirs.subscribe(observer))),
    );
  };
  await fc.assert(fc.asyncProperty(program, agree), {
    seed: 1,
    numRuns: 2000,
  });
});

test('listeners that come and go hear the same from a subject, a store and replay as in RxJS', () => {
  const action = fc.tuple(
    fc.constantFrom('next', 'next', 'next', 'come', 'come', 'leave', 'complete'),
    small,
  );
  const agree = (name, n, actions) => {
    const [ours, theirs] = states[name](n).map((source) => {
      const heard = [];
      const leavers = [];
      for (const [kind, i] of actions) {
        if (kind === 'come')
          heard.push(timelineOf((observer) => leavers.push(source.subscribe(observer))));
        else if (kind === 'leave')
          void (leavers[i]?.unsubscribe ? leavers[i].unsubscribe() : leavers[i]?.());
        else if (kind === 'next' || name !== 'store') source[kind](i);
      }
      return heard;
    });
    expect(ours).toEqual(theirs);
  };
  fc.assert(
    fc.property(pick(states), small, fc.array(action, { maxLength: 15, size: 'max' }), agree),
    { seed: 1, numRuns: 1000 },
  );
});
