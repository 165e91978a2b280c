import { shut, type Scope } from './scope.js';
import type { Fail } from './attempt.js';
import type { Source } from './types.js';

/**
 * Listens to a source that feeds a pipeline from the side, until `scope` shuts, which the source's
 * end does too. Events go straight on, with no queue of their own, so that they keep their order in
 * the pipeline's.
 */
export const attach = <T>(
  source: Source<T>,
  scope: Scope,
  next: (value: T) => void,
  fail: Fail,
  end?: () => void,
): void =>
  source['@@preactor'].connect(
    (value) => {
      if (scope.isOpen) next(value);
    },
    (error) => {
      if (scope.isOpen) fail(error);
    },
    () => {
      if (!scope.isOpen) return;
      shut(scope);
      end?.();
    },
    scope,
  );
