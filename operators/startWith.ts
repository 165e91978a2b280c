import { atStart } from '../src/engines/time/atStart.js';
import { named } from '../src/kernel/aids/naming.js';
import { feed } from '../src/kernel/protocol/feed.js';
import { compose } from '../src/kernel/protocol/compose.js';
import { operator } from '../src/kernel/protocol/operator.js';
import { isReduced } from '../src/kernel/protocol/reduced.js';
import type { Adding, Transducer } from '../src/kernel/protocol/types.js';
import { isInRun } from '../src/kernel/runtime/isInRun.js';
import { timed } from '../src/kernel/runtime/timed.js';

/** Sent in place of a value, to bring out the prefix when no value has. */
const wakeUp = {};

const wakeSoon = /* @__PURE__ */ timed('startWith', (emit, end, queued, output) => {
  atStart(
    output,
    queued(() => emit(wakeUp)),
  );
  return { onValue: emit, onEnd: end, onRelease: () => {} };
});

/**
 * Emits `values` before any others. In a `flow` they come as you subscribe. In a `pipe` they come
 * in a microtask, or sooner if a value or the end does.
 *
 *     input           ---b-|
 *     startWith('a')  a--b-|
 *
 * @rxjs `startWith`
 * @example
 * flow(of(1, 2), startWith(0)).subscribe(console.log); // logs 0, 1, 2
 */
export const startWith = <First extends unknown[]>(...values: First): Adding<First[number]> => {
  const prefix = operator((next, held) => {
    held.push(...values);
    return (acc, value) => {
      if (held.length) acc = feed(next, acc, held.splice(0), 'startWith');
      return value === wakeUp || isReduced(acc) ? acc : next(acc, value);
    };
  });
  const woken: Transducer = compose(wakeSoon, prefix);
  return named('startWith', ((next) => (isInRun(next) ? woken : prefix)(next)) as Adding<
    First[number]
  >);
};

export default startWith;
