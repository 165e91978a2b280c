import { isReduced, reduced } from '../protocol/reduced.js';
import type { Extras, Transducer } from '../protocol/types.js';
import type { Gate } from './gate.js';
import { attempt, createQueue, type Fail } from './queue.js';
import type { Connect } from './types.js';

/**
 * Runs one source through `operators`, once. `fail` and `end` must not throw. `keepStop` gets the
 * function that stops the run before anything flows, since a source may emit as it is attached.
 */
export const run = <T>(
  connect: Connect<T>,
  operators: Transducer[],
  next: (value: T) => void,
  fail: Fail,
  end: () => void,
  keepStop: (stop: () => void) => void,
): void => {
  const queued = createQueue(fail);
  // Only a stop from outside takes the bottom entry. Such a run is dropped, not flushed.
  const cleanups = [(): void => {}];
  const releaseFrom = (depth: number) => () =>
    cleanups.splice(depth).map((task) => attempt(task, fail));

  const linkOperator: Gate['linkOperator'] = (next, operator) => {
    const inner = operator(next);
    const depth = cleanups.length;
    const shut = releaseFrom(depth);
    const gate: Gate = {
      '@@transducer/init': () => gate,
      '@@transducer/step': (acc, value) => {
        try {
          if (cleanups.length > depth && isReduced(inner['@@transducer/step'](acc, value))) shut();
        } catch (error) {
          fail(error);
        }
        return cleanups.length > depth ? acc : reduced(acc);
      },
      '@@transducer/result': shut,
      linkOperator,
      cleanups,
      queued,
    };
    cleanups.push(
      queued(() => {
        try {
          if (cleanups.length) inner['@@transducer/result'](gate);
        } catch (error) {
          fail(error);
          next['@@transducer/result']();
        }
      }),
    );
    if ((inner as Extras).wantsNothing) queued(shut)();
    return gate;
  };

  keepStop(releaseFrom(0));
  queued(() => {
    const first = [...operators, (next: Gate) => next].reduceRight(linkOperator, {
      '@@transducer/step': (_, value) => next(value as T),
      '@@transducer/result': end,
    } as Gate);
    const depth = cleanups.length;
    const release = connect(
      queued((value) => first['@@transducer/step'](first, value)),
      (error) => cleanups.length < depth || queued(fail)(error),
      queued(first['@@transducer/result']),
    );
    if (cleanups.length) cleanups.push(release);
    else release();
  })();
};
