import { namedSource } from '../kernel/aids/naming.js';
import { needDuration } from '../kernel/checks/numbers.js';
import { needFlag } from '../kernel/checks/checks.js';
import { hold } from '../kernel/runtime/scope.js';
import { sourceOf } from '../kernel/runtime/source.js';
import type { Source } from '../kernel/runtime/types.js';

/**
 * Counts from 0, once every `ms`. It never ends.
 *
 *     flow(interval(3), take(3))  ---0--1--(2|)
 *
 * @rxjs `interval`
 * @example
 * flow(interval(1000), take(3)).subscribe(console.log); // logs 0, 1, 2
 */
export const interval = (ms: number, unref: boolean = false): Source<number, 'data', 'error'> => {
  needDuration(ms, 'interval');
  needFlag(unref, 'interval');
  return namedSource(
    'interval',
    sourceOf((next, _fail, _end, scope) => {
      let count = 0;
      const timer = setInterval(() => next(count++), ms);
      if (unref) timer.unref?.();
      hold(scope, () => clearInterval(timer));
    }),
  );
};

export default interval;
