import type { Queued } from '../runtime/queue.js';

/**
 * Carries events from an operator's inner work into its run. Each waits its turn in the run's
 * queue, unless the operator brings it forward: what work gives in direct answer to a value belongs
 * with that value, ahead of any that are waiting.
 */
export interface Relay {
  relayed: <T = void>(task: (value: T) => void) => (value: T) => void;
  /** Delivers all that is on its way. Call it only from a queued task. */
  catchUp: () => void;
  /** Drops all that is on its way. */
  discard: () => void;
}

export const createRelay = (queued: Queued): Relay => {
  const events = new Set<() => void>();
  return {
    relayed: (task) => (value) => {
      const event = (): void => {
        if (events.delete(event)) task(value);
      };
      events.add(event);
      queued(event)();
    },
    catchUp: () => {
      for (const event of [...events]) event();
    },
    discard: () => events.clear(),
  };
};
