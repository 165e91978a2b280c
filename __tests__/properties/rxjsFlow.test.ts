import fc from 'fast-check';
import * as rx from 'rxjs';
import * as p from '../../src/index.js';
import { useFakeTime } from '../support/probe.js';
import { combinersWith, leavesWith, operators } from './counterparts.js';
import { call, pick, play, small, timelineOf, unevenWaits, wait } from './timelines.js';

useFakeTime();

const [leaves, combiners] = [leavesWith(p.flow), combinersWith(p.flow)];

// A program is a list of chains, each of which may use any before it, any number of times.
const earlier = fc.nat(9);
const nesting = { switchMap: 0, mergeMap: 0, concatMap: 0, exhaustMap: 0, withLatestFrom: 0 };
const chain = fc.record({
  start: fc.oneof(
    fc.record({ leaf: call(leaves) }),
    fc.record({ earlier }),
    fc.record({ combiner: call(combiners), parts: fc.tuple(earlier, earlier) }),
  ),
  stages: fc.array(
    fc.oneof(
      fc.record({ operator: call(operators) }),
      fc.record({ operator: fc.tuple(fc.constant('startWith'), small, wait) }),
      fc.record({ nested: pick(nesting), earlier }),
    ),
    { maxLength: 2 },
  ),
});
const program = fc.record({
  chains: fc.array(chain, { minLength: 1, maxLength: 4 }),
  sets: fc.array(fc.tuple(fc.nat(1), wait), { maxLength: 3 }),
  joins: fc.array(fc.tuple(earlier, wait), { maxLength: 2 }),
});

/** Each pair is ours and theirs. The first two are stores. */
const build = ({ chains }, uneven) => {
  const stores = [0, 1].map((n) => [p.store(n), new rx.BehaviorSubject(n)]);
  const pairs = [...stores];
  const at = (index) => pairs[index % pairs.length];
  const startOf = ({ leaf, combiner, parts, earlier }) => {
    if (leaf) return leaves[leaf[0]](leaf[1], uneven(leaf[2]));
    if (!combiner) return at(earlier);
    const sides = [0, 1].map((side) => parts.map((index) => at(index)[side]));
    return combiners[combiner[0]](...sides, combiner[1], uneven(combiner[2]));
  };
  const stageOf = ({ operator, nested, earlier }) => {
    if (operator) return operators[operator[0]](operator[1], uneven(operator[2]));
    const inners = at(earlier);
    return [p, rx].map((lib, side) =>
      lib[nested](nested === 'withLatestFrom' ? inners[side] : () => inners[side]),
    );
  };
  for (const { start, stages } of chains) {
    const [ours, theirs] = startOf(start);
    const both = stages.map(stageOf);
    pairs.push([
      p.flow(ours, ...both.map(([ours]) => ours)),
      theirs.pipe(...both.map(([, theirs]) => theirs)),
    ]);
  }
  return { stores, pairs, at };
};

const LAST = 5_000_000;

const timelinesOn = (side, description) =>
  play(() => {
    const uneven = unevenWaits();
    const { stores, pairs, at } = build(description, uneven);
    const timelines = [];
    const listen = (pair) =>
      timelines.push(
        timelineOf((observer) => {
          const left = (side ? pair[1] : p.flow(pair[0])).subscribe(observer);
          setTimeout(() => (side ? left.unsubscribe() : left()), LAST);
        }),
      );
    description.sets.forEach(([index, ms], i) =>
      setTimeout(
        () => (side ? stores[index][1].next(i + 2) : stores[index][0].set(i + 2)),
        uneven(ms),
      ),
    );
    for (const [index, ms] of description.joins) setTimeout(() => listen(at(index)), uneven(ms));
    listen(pairs.at(-1));
    return timelines;
  });

/** Whether two timers that `task` sets fall due together, which may fire in either order. */
const hasTie = async (task) => {
  const dues = [];
  const spies = ['setTimeout', 'setInterval'].map((name) => {
    const set = globalThis[name];
    return jest.spyOn(globalThis, name).mockImplementation((f, ms, ...rest) => {
      const turns = name === 'setInterval' ? [1, 2, 3, 4, 5] : [1];
      if (ms !== LAST) dues.push(...turns.map((turn) => Date.now() + ms * turn));
      return set(f, ms, ...rest);
    });
  });
  await task();
  for (const spy of spies) spy.mockRestore();
  return new Set(dues).size < dues.length;
};

test('flows that are reused, nested and joined late agree with RxJS, with no share or defer', async () => {
  const numRuns = 600;
  let ties = 0;
  const agree = async (description) => {
    const [ours, theirs] = [await timelinesOn(0, description), await timelinesOn(1, description)];
    const differ = JSON.stringify(ours) !== JSON.stringify(theirs);
    if (differ && (await hasTie(() => timelinesOn(0, description)))) ties++;
    else expect(ours).toEqual(theirs);
  };
  await fc.assert(fc.asyncProperty(program, agree), { seed: 1, numRuns });
  expect(ties).toBeLessThan(numRuns / 100);
});
