import { needFunction } from '../checks/shapes.js';
import { dispatch } from './broadcast.js';
import { changes } from './changes.js';
import type { Broadcast, Delivery } from './types.js';

/** Whether the function of a transaction is running, rather than its listeners. */
let isGathering = false;

/**
 * Calls `f`, gives its result, and makes the sets in it one change. `get` shows each at once. When
 * the outermost transaction ends, even by a throw, each store that was set tells its last value.
 *
 * @example
 * transaction(() => { from.update((n) => n - 5); to.update((n) => n + 5); }); // a total never dips
 */
export const transaction = <T>(f: () => T): T => {
  needFunction(f, 'transaction');
  if (isGathering) return f();

  /** The latest value of each store that has yet to tell it, and who listened as it was set. */
  const held = new Map<Broadcast, Delivery>();
  // There is one if this is called by a listener of another transaction.
  const outer = changes.holdBack;
  const pass = outer ?? dispatch;
  changes.holdBack = (broadcast, audience, value) => {
    // A listener's `set` takes the place of one that still waits, or it would overtake that.
    if (isGathering || held.has(broadcast)) held.set(broadcast, [audience, value]);
    else pass(broadcast, audience, value);
  };
  isGathering = true;
  try {
    return f();
  } finally {
    isGathering = false;
    for (const [broadcast, [audience, value]] of held) {
      held.delete(broadcast);
      pass(broadcast, audience, value);
    }
    changes.holdBack = outer;
  }
};
