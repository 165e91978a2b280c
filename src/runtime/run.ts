import { reduced } from '../protocol/reduced.js';
import type { Extras, Reduced, Transducer } from '../protocol/types.js';
import type { Fail, Gate, Queued } from './gate.js';
import type { Connect } from './types.js';

/**
 * Runs one source through `operators`, once, an event at a time. `fail` must not throw. `keepStop`
 * gets the way to stop the run before anything flows, since a source may emit as it is attached.
 */
export const run = (
  connect: Connect<unknown>,
  operators: Transducer[],
  next: (acc: unknown, value: unknown) => void,
  fail: Fail,
  end: () => void,
  keepStop: (stop: () => void) => void,
): void => {
  let busy: boolean | undefined;
  const waiting: (() => unknown)[] = [];
  // The bottom entry stays until the run is over. Without it, gates drop what is held.
  const cleanups = [(): void => {}];

  const attempt = <T>(task: (value: T) => unknown, value?: T): void => {
    try {
      task(value as T);
    } catch (error) {
      fail(error);
    }
  };

  const releaseFrom = (depth: number) => () => cleanups.splice(depth).map((task) => attempt(task));

  const queued: Queued = (task) => (value) => {
    if (busy) {
      // A closure here would cost every event an allocation, not only those that wait.
      waiting.push(task.bind(task, value));
    } else {
      busy = true;
      attempt(task, value);
      // Taking whole batches keeps endless feedback linear in time and flat in memory.
      while (waiting.length) waiting.splice(0).map((task) => attempt(task));
      busy = false;
    }
  };

  const linkOperator: Gate['linkOperator'] = (next, operator) => {
    const inner = operator(next);
    const depth = cleanups.length;
    const gate: Gate = {
      '@@transducer/init': () => gate,
      '@@transducer/step': (acc, value) => {
        try {
          if (cleanups.length > depth) {
            const reply = inner['@@transducer/step'](acc, value) as Reduced | undefined;
            // Not `isReduced`, which meets accumulators of every shape and is slower for it.
            if (reply?.['@@transducer/reduced']) gate.shut();
          }
        } catch (error) {
          fail(error);
        }
        return cleanups.length > depth ? acc : reduced(acc);
      },
      '@@transducer/result': (acc) => acc,
      shut: releaseFrom(depth),
      linkOperator,
      cleanups,
      queued,
    };
    cleanups.push(
      queued(() => {
        if (cleanups.length) {
          attempt(() => inner['@@transducer/result'](gate));
          // Shuts the next gate, or tells the timed operator below.
          releaseFrom(depth - 1)();
        }
      }),
    );
    if ((inner as Extras).wantsNothing) queued(gate.shut)();
    return gate;
  };

  keepStop(releaseFrom(0));
  queued(() => {
    // The last operator does nothing but put a gate in front of the listeners.
    const first = [...operators, (next: Gate) => next].reduceRight(linkOperator, {
      '@@transducer/step': next,
      '@@transducer/result': end,
    } as Partial<Gate> as Gate);
    const depth = cleanups.length;
    const release = connect(
      queued((value) => first['@@transducer/step'](first, value)),
      // A source that has been released is no longer heard.
      (error) => cleanups.length < depth || queued(fail)(error),
      queued(first.shut),
    );
    // The listeners may have left while it was being attached.
    if (cleanups.length) cleanups.push(release);
    else release();
  })();
};
