// How the listeners of a derived store hear what came of its function.
import { report } from '../../kernel/runtime/report.js';
import { tell } from '../../kernel/runtime/tell.js';
import type { Observer } from '../../kernel/runtime/types.js';
import type { Outcome } from './types.js';

export const isSame = (a: Outcome, b: Outcome | undefined): boolean =>
  a === b || (!!b && !a.isFailure && !b.isFailure && Object.is(a.value, b.value));

/** Many listeners may meet one failure, which is reported once if none of them takes it. */
export const deliver = (observer: Observer<unknown>, outcome: Outcome): void => {
  if (!outcome.isFailure) return tell(observer, 'next', outcome.value);
  if (observer.error) {
    outcome.isHeard = true;
    return tell(observer, 'error', outcome.value);
  }
  queueMicrotask(() => {
    if (outcome.isHeard) return;
    outcome.isHeard = true;
    throw outcome.value;
  });
};

/** For one who reads with `get`, and so hears there of what the function threw, but not of a root's failure. */
export const anyChange = (onChange: () => void, current: () => Outcome): Observer<unknown> => ({
  next: onChange,
  error: (error) => {
    const { value, isFailure } = current();
    if (isFailure && value === error) onChange();
    else report(error);
  },
});
