import type { Step, Transducer } from '../protocol/types.js';
import { createGate, type Gate, type Outlet, type Run } from './gate.js';
import { createQueue, type Call } from './queue.js';
import { shut } from './scope.js';
import type { Connect } from './types.js';

/**
 * Runs a source through `operators`, once, an event at a time. Values go to `next`, failures to
 * `outlet` and the end to `end`. Shutting `outlet` stops the run, even while it is being set up.
 */
export const run = (
  connect: Connect<unknown>,
  operators: Transducer[],
  outlet: Outlet,
  next: Step<unknown>,
  end: () => void,
): void => {
  const waiting: Call[] = [];
  const queue = createQueue(waiting);
  // The chain is built backwards, from the outlet to the source.
  let front = outlet as Gate;
  const shared: Run = {
    outlet,
    queue,
    waiting,
    guard: (transformer) =>
      transformer === front ? front : (front = createGate(transformer, front, shared)),
  };

  queue(() => {
    try {
      const first = operators.reduceRight<Gate>(
        (gate, operator) => shared.guard(operator(gate)),
        shared.guard({ '@@transducer/step': next, '@@transducer/result': end } as unknown as Gate),
      );
      // It is still attached, so that a stream is closed, but as one that starts no work.
      if (shared.isStopping?.()) shut(first);
      connect(
        queue(first.plainStep, first),
        (error) => {
          // A source that has been released is no longer heard.
          if (first.isOpen) first.queued(first.raise)(error);
        },
        first.queued(() => shut(first)),
        first,
      );
    } catch (error) {
      outlet.raise(error);
    }
  })();
};
