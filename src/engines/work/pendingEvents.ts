import type { Queued } from '../../kernel/runtime/queue.js';

/**
 * Carries events into a run from another that an operator feeds. Each waits its turn in the queue,
 * unless the operator brings it forward: what comes in direct answer to a value belongs with that
 * value, ahead of any that are waiting.
 */
export interface PendingEvents {
  pending: Queued;
  /** Delivers all that is on its way. Call it only from a queued task. */
  catchUp: () => void;
}

export const createPendingEvents = (queued: Queued): PendingEvents => {
  const events = new Set<() => void>();
  const inTurn = queued((event: () => void) => event());
  return {
    pending: (task) => (value) => {
      const event = (): void => {
        if (events.delete(event)) task(value);
      };
      events.add(event);
      inTurn(event);
    },
    catchUp: () => {
      for (const event of [...events]) event();
    },
  };
};
