import { needDuration } from '../helpers/timer.js';
import { needFlag } from '../protocol/check.js';
import type { Connect, Source } from '../runtime/types.js';

/**
 * A source that counts from 0, every `ms`. It never ends.
 *
 *     ---0--1--2--  interval(3)
 */
export const interval = (ms: number, unref: boolean = false): Source<number, 'data', 'error'> => {
  needDuration(ms, 'interval');
  needFlag(unref, 'interval');
  const connect: Connect<number> = (next) => {
    let count = 0;
    const timer = setInterval(() => next(count++), ms);
    if (unref) timer.unref?.();
    return () => clearInterval(timer);
  };
  return { '@@preactor': [connect] };
};

export default interval;
