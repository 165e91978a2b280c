import { warnOfUnknown } from '../../kernel/aids/warn.js';
import { needCount, needDuration } from '../../kernel/checks/numbers.js';
import { needFlag } from '../../kernel/checks/checks.js';
import { checkedWait, restarting, type Restartable } from './restarting.js';
import { needRestartable } from './checks.js';
import type { Input } from '../inputs/types.js';
import { attach } from '../../kernel/runtime/attach.js';
import type { Source } from '../../kernel/runtime/types.js';
import type { ToSource } from '../inputs/deferred.js';
import type { RepeatOptions } from './types.js';

/** What `repeat` does. `toSource` opens what `input` returns, if that is a function. */
export const repeating = (
  input: Restartable<Input<unknown>>,
  options: RepeatOptions,
  toSource: ToSource,
): Source<unknown> => {
  needRestartable(input, options, 'repeat');
  warnOfUnknown('repeat', options, ['times', 'wait', 'unref']);
  const { times = Infinity, wait = 0, unref = false } = options;
  needCount(times, 'repeat', 'times', 0);
  if (typeof wait !== 'function') needDuration(wait, 'repeat');
  needFlag(unref, 'repeat');

  return restarting('repeat', input, toSource, unref, (next, fail, end, restartAfter) => {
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
  });
};
