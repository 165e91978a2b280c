import { hold } from '../../kernel/runtime/scope.js';
import { sourceOf } from '../../kernel/runtime/source.js';
import type { Source } from '../../kernel/runtime/types.js';

/** Gives all items in one go. That, or a failure to open, waits for every chained listener. */
export const iterableSource = (items: Iterable<unknown>): Source<unknown> =>
  sourceOf((next, fail, end, scope) => {
    /** The iterator, while it can be closed: not as it runs, nor once it has finished. */
    let idle: Iterator<unknown> | undefined;
    const close = (): unknown => idle?.return?.();
    void (async () => {
      try {
        // The executor runs at once, and what it throws comes in a microtask.
        await new Promise<void>((resolve) => {
          idle = items[Symbol.iterator]();
          resolve();
        });
        const iterator = idle!;
        while (scope.isOpen) {
          idle = undefined;
          const { done, value } = iterator.next();
          if (done) break;
          idle = iterator;
          // A generator may have stopped the pipeline from within.
          if (scope.isOpen) next(value);
          else hold(scope, close);
        }
      } catch (error) {
        fail(error);
      }
      end();
    })();
    hold(scope, close);
  });
