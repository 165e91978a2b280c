import { isFunction } from '../../kernel/checks/isFunction.js';
import { hold, type Scope } from '../../kernel/runtime/scope.js';
import { sourceOf } from '../../kernel/runtime/source.js';
import type { Fail } from '../../kernel/runtime/attempt.js';
import type { Source } from '../../kernel/runtime/types.js';

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  isFunction((value as PromiseLike<unknown> | undefined)?.then);

/** Passes on the outcome of a promise, or a value as if it were one, unless `scope` has shut. */
export const follow = <T>(
  result: T | PromiseLike<T>,
  scope: Scope,
  next?: (value: T) => void,
  fail?: Fail,
): void => {
  Promise.resolve(result).then(
    (value) => next?.(value),
    (error) => fail?.(error),
  );
  // A promise keeps its callbacks until it settles, so they must not keep the pipeline.
  hold(scope, () => (next = fail = undefined));
};

export const promiseSource = <T>(thenable: PromiseLike<T>): Source<T, 'resolved', 'rejected'> =>
  sourceOf(
    (next, fail, end, scope) =>
      follow(
        thenable,
        scope,
        (value) => {
          next(value);
          end();
        },
        (error) => {
          fail(error);
          end();
        },
      ),
    'resolved',
    'rejected',
  );
