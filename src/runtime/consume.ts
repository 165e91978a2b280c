import type { Transducer } from '../protocol/types.js';
import { report } from './report.js';
import { run } from './run.js';
import { createScope, shut } from './scope.js';
import type { Fail, Source } from './types.js';

/**
 * Runs a source for a consumer that cannot go on after a failure: the first one releases the
 * source, and so does an exception from `next`. Returns the function that leaves early.
 */
export const consume = <T>(
  source: Source<T>,
  operators: Transducer[],
  next: (value: T) => void,
  fail: Fail,
  end: () => void,
): (() => void) => {
  const outlet = createScope((error) => {
    if (!outlet.isOpen) return report(error);
    shut(outlet);
    fail(error);
  });
  run(
    source['@@preactor'].connect,
    operators,
    outlet,
    (_, value) => {
      next(value as T);
    },
    () => end(),
  );
  return () => shut(outlet);
};
