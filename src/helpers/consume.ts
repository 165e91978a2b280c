import type { Transducer } from '../protocol/types.js';
import { report } from '../runtime/report.js';
import { run } from '../runtime/run.js';
import type { Source } from '../runtime/types.js';

/**
 * Runs a source for a consumer that cannot go on after a failure: the first one releases the
 * source, and so does an exception from `next`. Returns the function that leaves early.
 */
export const consume = <T>(
  source: Source<T>,
  operators: Transducer[],
  next: (value: T) => void,
  fail: (error: unknown) => void,
  end: () => void,
): (() => void) => {
  let stop: () => void;
  let listening = true;
  const leave = (): void => {
    listening = false;
    stop();
  };
  const failOnce = (error: unknown): void => {
    if (!listening) return report(error);
    leave();
    fail(error);
  };
  run(
    source['@@preactor'][0],
    operators,
    (_, value) => {
      next(value as T);
    },
    failOnce,
    () => end(),
    (stopRun) => (stop = stopRun),
  );
  return leave;
};
