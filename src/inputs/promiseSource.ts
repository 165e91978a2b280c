import { isFunction } from '../checks/isFunction.js';
import { hold } from '../runtime/scope.js';
import { sourceOf } from '../runtime/source.js';
import type { Fail } from '../runtime/attempt.js';
import type { Source } from '../runtime/types.js';

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  isFunction((value as PromiseLike<unknown> | undefined)?.then);

export const promiseSource = <T>(thenable: PromiseLike<T>): Source<T, 'resolved', 'rejected'> =>
  sourceOf(
    (next: ((value: T) => void) | null, fail: Fail | null, end: (() => void) | null, scope) => {
      Promise.resolve(thenable).then(
        (value) => {
          next?.(value);
          end?.();
        },
        (error) => {
          fail?.(error);
          end?.();
        },
      );
      // A promise keeps its callbacks until it settles, so they must not keep the pipeline.
      hold(scope, () => (next = fail = end = null));
    },
    'resolved',
    'rejected',
  );
