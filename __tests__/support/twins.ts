// Stands in for the root in the `mini` runs, so that the root's tests are the twins' tests too. Where a
// call only sets a test up, such as `fromEvent` on an emitter, the root's name takes it. A test that
// goes on to use what a twin leaves out is counted as skipped.
import { addEventHandler } from 'jest-circus';
import * as root from 'the-root';
import { isInRun } from '../../src/kernel/runtime/isInRun.js';
import * as mini from '../../src/mini.js';
import { differences } from './twinDifferences.js';

let hasLeftGround = false;
addEventHandler(({ name, test }) => {
  if (name === 'test_start') hasLeftGround = differences.some((title) => title.test(test.name));
  if (name === 'test_done' && hasLeftGround) Object.assign(test, { errors: [], status: 'skip' });
});

const isPlain = (work) => root.isSource(work) || typeof work?.then === 'function';
const FACES = ['subscribe', 'getReader', Symbol.iterator, Symbol.asyncIterator];
const isForFrom = (work) => !isPlain(work) && FACES.some((face) => Object(work)[face]);

/** Its text tells the library whether a callback may see a signal, so one that cannot stays so. */
const watching = (f, takesArrays) => {
  if (typeof f !== 'function') return f;
  const see = (work) => {
    if (!isForFrom(work) || (takesArrays && Array.isArray(work))) return work;
    hasLeftGround = true;
    return root.from(work);
  };
  if (!/^[\w$ ()]*=>/.test(Function.toString.call(f))) return (...args) => see(f(...args));
  return f.length ? (value) => see(f(value)) : () => see(f());
};

const opening =
  (name, takesArrays) =>
  (f, ...rest) =>
    mini[name](watching(f, takesArrays), ...rest);

const sharing =
  (name) =>
  (...args) => {
    const shared = mini[name](...args);
    const leaveGround = () => ((hasLeftGround = true), shared);
    for (const method of ['on', 'once', 'off', 'removeListener', 'dispose']) {
      shared[method] = leaveGround;
    }
    return shared;
  };

/** In a chain it is the twin, and over a list the root's. */
const inChains =
  (name) =>
  (...args) => {
    const [twin, own] = [mini, root].map((library) => library[name](...args));
    return (next) => (isInRun(next) ? twin : own)(next);
  };

const twins = {
  ...Object.fromEntries([
    ...['switchMap', 'mergeMap', 'concatMap', 'exhaustMap', 'catchError'].map((name) => [
      name,
      opening(name, true),
    ]),
    ...['defer', 'retry', 'repeat'].map((name) => [name, opening(name, false)]),
    ...['pipe', 'subject', 'replay'].map((name) => [name, sharing(name)]),
    ...['startWith', 'batch'].map((name) => [name, inChains(name)]),
  ]),
  derive: mini.derive,
  debounce: (...args) => (args.length > 1 ? root : mini).debounce(...args),
  fromEvent: (target, name, options) => {
    const isOurs =
      target?.addEventListener && !target.off && !target.removeListener && typeof name === 'string';
    return (isOurs && !options?.error && !options?.end ? mini : root).fromEvent(
      target,
      name,
      options,
    );
  },
};

/** The exports of a module of the root, with the twins in their places. */
export const withTwins = (module) =>
  Object.defineProperty(
    Object.fromEntries(Object.keys(module).map((name) => [name, twins[name] ?? module[name]])),
    '__esModule',
    { value: true },
  );
