import { recovering, within } from '../../kernel/aids/runs.js';
import { showing } from '../../kernel/aids/stacks.js';
import { warnOfUnknown } from '../../kernel/aids/warn.js';
import { needCount, needDuration } from '../../kernel/checks/numbers.js';
import { explained, need, needFlag, needFunction } from '../../kernel/checks/checks.js';
import { checkedWait, restarting, type Restartable } from './restarting.js';
import { needRestartable } from './checks.js';
import { isThenable } from '../inputs/promiseSource.js';
import type { Input } from '../inputs/types.js';
import { attach } from '../../kernel/runtime/attach.js';
import { attempt } from '../../kernel/runtime/attempt.js';
import { hold, shut } from '../../kernel/runtime/scope.js';
import type { Source } from '../../kernel/runtime/types.js';
import { startTimer } from '../time/timer.js';
import type { ToSource } from '../inputs/deferred.js';
import type { RetryOptions } from './types.js';

/** What `retry` does. `toSource` opens what `input` returns, if that is a function. */
export const retrying = (
  input: Restartable<Input<unknown>>,
  options: RetryOptions,
  toSource: ToSource,
): Source<unknown> => {
  needRestartable(input, options, 'retry');
  warnOfUnknown('retry', options, [
    'times',
    'wait',
    'when',
    'resetAfter',
    'jitter',
    'onRetry',
    'unref',
  ]);
  const {
    times = 3,
    wait = (n: number) => Math.min(500 * 2 ** n, 30_000),
    when = () => true,
    resetAfter,
    jitter = 0,
    onRetry,
    unref = false,
  } = options;
  needCount(times, 'retry', 'times', 0);
  if (typeof wait !== 'function') needDuration(wait, 'retry');
  needFunction(when, 'retry');
  const resetsInTime = resetAfter != null && resetAfter !== Infinity;
  if (resetsInTime) needDuration(resetAfter, 'retry');
  // `null` passes, as 0 does.
  if (!(jitter! >= 0 && jitter! <= 1)) {
    throw showing(jitter, TypeError(explained('retry', 'a jitter from 0 to 1')));
  }
  need(onRetry == null || typeof onRetry === 'function', 'retry', 'a function');
  needFlag(unref, 'retry');

  return restarting('retry', input, toSource, unref, (next, fail, end, restartAfter) => {
    let restarts = 0;
    let failuresInARow = 0;
    const giveUp = (last: unknown): void => {
      fail(last);
      end();
    };
    const recover = (cause: unknown): void => {
      const decide = (isWorthIt: unknown): void => {
        if (!isWorthIt) throw cause;
        failuresInARow++;
        let ms = typeof wait === 'function' ? wait(failuresInARow, cause) : wait;
        try {
          ms = checkedWait(ms, 'retry');
        } catch (badWait) {
          throw Object.assign(badWait as Error, { cause });
        }
        if (jitter) ms -= ms * jitter * Math.random();
        if (!restartAfter(ms)) return;
        recovering(next, cause);
        onRetry?.(cause, failuresInARow, ms);
      };
      const verdict = restarts++ < times && when(cause);
      if (isThenable(verdict)) Promise.resolve(verdict).then(decide).catch(giveUp);
      else decide(verdict);
    };
    return (source, part) => {
      within(part, next);
      if (resetsInTime) {
        // It only counts, so it never keeps Node alive.
        const timer = startTimer(() => (failuresInARow = 0), resetAfter, true);
        hold(part, () => clearTimeout(timer));
      }
      attach(
        source,
        part,
        (value) => {
          if (resetAfter == null) failuresInARow = 0;
          next(value);
        },
        (error) => {
          shut(part);
          attempt(recover, giveUp, error);
        },
        end,
      );
    };
  });
};
