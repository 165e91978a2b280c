// Runs the random programs on the root and on `preactor/mini`, and prints the outcome for each kind:
//   node __tests__/releases/twins.js [--kind k] [--runs n] [--seed n]
import fc from 'fast-check';
import { parseArgs } from 'node:util';
import { load } from './load.js';
import { play } from './play.js';
import { programs } from './programs.js';
import { textOf } from './world.js';

const text = { type: 'string' };
const { values } = parseArgs({ options: { kind: text, runs: text, seed: text } });
const { mini, ...root } = await load('today');

/**
 * Brings every program onto the twins' ground, in the same way for both libraries: other work goes
 * into `from`, and an emitter's methods are made of `subscribe`. `ofArray` is what an array counts as.
 */
const onGround = (lib, ofArray) => {
  const opened = (work) => (root.isSource(work) || work?.then ? work : root.from(work));
  const plain = (work) => (Array.isArray(work) ? ofArray([...work]) : opened(work));
  const giving =
    (name, change) =>
    (f, ...rest) => {
      if (root.isSource(f)) return lib[name](f, ...rest);
      const maySeeSignal = f.length > (change === plain ? 1 : 0);
      return lib[name](
        maySeeSignal ? (...args) => change(f(...args)) : (x) => change(f(x)),
        ...rest,
      );
    };
  const asEmitter =
    (name) =>
    (...args) => {
      const shared = lib[name](...args);
      const leaves = new Map();
      const subscribe = (observer, key = {}) => {
        const leave = shared.subscribe(observer);
        leaves.set(key, leave);
        return leave;
      };
      const on = (event, f) =>
        subscribe({ [/fail|error|rejected/.test(event) ? 'error' : 'next']: f }, f);
      const off = (_, f) => leaves.get(f)?.();
      const dispose = () => [...leaves.values()].forEach((leave) => leave());
      return {
        ...shared,
        subscribe: (observer) => subscribe(observer),
        on,
        once: on,
        off,
        dispose,
      };
    };
  const each = (names, wrap) =>
    Object.fromEntries(names.split(' ').map((name) => [name, wrap(name)]));
  return {
    ...root,
    ...lib,
    ...each('switchMap mergeMap concatMap exhaustMap catchError', (name) => giving(name, plain)),
    ...each('defer retry repeat', (name) => giving(name, opened)),
    ...each('pipe subject replay', asEmitter),
    debounce: (ms) => lib.debounce(ms),
    fromEvent: root.fromEvent,
  };
};

const libraries = [onGround(root, (items) => root.of(...items)), onGround(mini, (items) => items)];

const outcomes = {};
for (const kind of values.kind
  ? [values.kind]
  : Object.keys(programs).filter((name) => name !== 'facades')) {
  const outcome = (outcomes[kind] = { same: 0 });
  const agree = async (program) => {
    const ours = textOf(await play(libraries[0], kind, program));
    const theirs = textOf(await play(libraries[1], kind, program));
    if (ours !== theirs) throw Error(`the root:\n${ours}\n\nmini:\n${theirs}`);
    outcome.same++;
  };
  const settings = { seed: +(values.seed ?? 1), numRuns: +(values.runs ?? 1000) };
  const { failed, counterexample, errorInstance } = await fc.check(
    fc.asyncProperty(programs[kind], agree),
    settings,
  );
  if (failed)
    outcome.difference = `${JSON.stringify(counterexample[0])}\n\n${errorInstance.message}`;
}
console.log(JSON.stringify(outcomes, null, 2));
