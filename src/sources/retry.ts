import { namedSource } from '../aids/naming.js';
import { warnOfUnknown } from '../aids/warn.js';
import { needCount, needDuration } from '../checks/numbers.js';
import { needFlag, needFunction } from '../checks/shapes.js';
import { restarting, type Restartable } from '../combining/restarting.js';
import { needRestartable } from '../combining/shapes.js';
import { isThenable } from '../inputs/promiseSource.js';
import type { Input, ValueOf } from '../inputs/types.js';
import { attach } from '../runtime/attach.js';
import { attempt } from '../runtime/attempt.js';
import { shut } from '../runtime/scope.js';
import type { Source } from '../runtime/types.js';

interface RetryOptions {
  /** How often the input may be started again, in all. */
  times?: number;
  /** The ms before the next start. `n` counts the failures since the last value, from 1. */
  wait?: number | ((n: number, error: unknown) => number);
  /** Whether a failure is worth another start. A promise is awaited. */
  when?: (error: unknown) => unknown;
  unref?: boolean;
}

const backOff = (n: number): number => Math.min(500 * 2 ** n, 30_000);

/**
 * Tries `input` again when it fails: by default three more times, after 1, 2 and 4 seconds. Only
 * the last failure comes out, and then the end. `input` is a source, or a function as for `defer`.
 *
 * @example
 * let tries = 0;
 * const flaky = async () => (++tries < 3 ? Promise.reject(Error('busy')) : 'done');
 * await toPromise(retry(flaky)); // → 'done'
 */
export const retry = <I extends Input<unknown>>(
  input: Restartable<I>,
  options: RetryOptions = {},
): Source<ValueOf<I>, 'data', 'error'> => {
  needRestartable(input, options, 'retry');
  warnOfUnknown('retry', options, ['times', 'wait', 'when', 'unref']);
  const { times = 3, wait = backOff, when = () => true, unref = false } = options;
  needCount(times, 'retry', 'times', 0);
  if (typeof wait !== 'function') needDuration(wait, 'retry');
  needFunction(when, 'retry');
  needFlag(unref, 'retry');

  return namedSource(
    'retry',
    restarting('retry', input, unref, (next, fail, end, restartAfter) => {
      let restarts = 0;
      let failuresInARow = 0;
      const onValue = (value: unknown): void => {
        failuresInARow = 0;
        next(value);
      };
      const giveUp = (last: unknown): void => {
        fail(last);
        end();
      };
      const recover = (cause: unknown): void => {
        const decide = (isWorthIt: unknown): void => {
          if (!isWorthIt) throw cause;
          const ms = typeof wait === 'function' ? wait(++failuresInARow, cause) : wait;
          attempt(
            restartAfter,
            (badWait) => giveUp(Object.assign(badWait as Error, { cause })),
            ms,
          );
        };
        const verdict = restarts++ < times && when(cause);
        if (isThenable(verdict)) Promise.resolve(verdict).then(decide).catch(giveUp);
        else decide(verdict);
      };
      return (source, part) => {
        const onFailure = (error: unknown): void => {
          shut(part);
          attempt(recover, giveUp, error);
        };
        attach(source, part, onValue, onFailure, end);
      };
    }),
  ) as Source<ValueOf<I>, 'data', 'error'>;
};

export default retry;
