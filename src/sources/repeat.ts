import { namedSource } from '../kernel/aids/naming.js';
import { warnOfUnknown } from '../kernel/aids/warn.js';
import { needCount, needDuration } from '../kernel/checks/numbers.js';
import { needFlag } from '../kernel/checks/checks.js';
import { checkedWait, restarting, type Restartable } from '../engines/combining/restarting.js';
import { needRestartable } from '../engines/combining/checks.js';
import type { Input, ValueOf } from '../engines/inputs/types.js';
import { attach } from '../kernel/runtime/attach.js';
import type { Source } from '../kernel/runtime/types.js';

interface RepeatOptions {
  /** How often the input is started again. */
  times?: number;
  /** The ms before the next start. `n` counts the ends, from 1. */
  wait?: number | ((n: number) => number);
  unref?: boolean;
}

/**
 * Starts `input` again each time that it ends, after a `wait`: for polling. `input` is a source, or
 * a function as for `defer`. Failures pass on.
 *
 * @example
 * flow(repeat(async () => 'news', { times: 1, wait: 5000 })).subscribe(console.log);
 * // logs 'news', 'news' (5 s apart)
 */
export const repeat = <I extends Input<unknown>>(
  input: Restartable<I>,
  options: RepeatOptions = {},
): Source<ValueOf<I>, 'data', 'error'> => {
  needRestartable(input, options, 'repeat');
  warnOfUnknown('repeat', options, ['times', 'wait', 'unref']);
  const { times = Infinity, wait = 0, unref = false } = options;
  needCount(times, 'repeat', 'times', 0);
  if (typeof wait !== 'function') needDuration(wait, 'repeat');
  needFlag(unref, 'repeat');

  return namedSource(
    'repeat',
    restarting('repeat', input, unref, (next, fail, end, restartAfter) => {
      let ends = 0;
      const onEnd = (): void => {
        if (++ends > times) return end();
        try {
          restartAfter(typeof wait === 'function' ? checkedWait(wait(ends), 'repeat') : wait);
        } catch (error) {
          fail(error);
          end();
        }
      };
      return (source, part) => attach(source, part, next, fail, onEnd);
    }),
  ) as Source<ValueOf<I>, 'data', 'error'>;
};

export default repeat;
