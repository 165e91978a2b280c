import { namedSource } from '../kernel/aids/naming.js';
import { needDuration } from '../kernel/checks/numbers.js';
import { needFlag } from '../kernel/checks/checks.js';
import { hold } from '../kernel/runtime/scope.js';
import { sourceOf } from '../kernel/runtime/source.js';
import type { Source } from '../kernel/runtime/types.js';
import { startTimer } from '../engines/time/timer.js';

/**
 * Gives 0 after `ms`, and ends.
 *
 *     timer(3)  ---(0|)
 *
 * @rxjs `timer`, with one argument
 * @example
 * flow(timer(1000)).subscribe(console.log); // logs 0 (a second later)
 */
export const timer = (ms: number, unref: boolean = false): Source<number, 'data', 'error'> => {
  needDuration(ms, 'timer');
  needFlag(unref, 'timer');
  return namedSource(
    'timer',
    sourceOf((next, _fail, end, scope) => {
      const ring = (): void => {
        next(0);
        end();
      };
      const pending = startTimer(ring, ms, unref);
      hold(scope, () => clearTimeout(pending));
    }),
  );
};

export default timer;
