import { needFunction } from '../../kernel/checks/checks.js';
import { dispatch } from './broadcast.js';
import { changes } from './changes.js';
import type { Broadcast, Delivery } from './types.js';

/** Whether the function of a transaction is running, rather than its listeners. */
let isGathering = false;

/**
 * Sets several stores as one change, so that no listener sees a state in between. It calls `f`, and
 * gives its result. `get` shows each set at once. Listeners are told when the outermost transaction
 * ends, even by a throw.
 *
 * @example
 * const [a, b] = [store(1), store(1)];
 * derive([a, b], (a, b) => a + b).subscribe(console.log); // logs 2
 * transaction(() => [a.set(2), b.set(2)]); // logs 4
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
