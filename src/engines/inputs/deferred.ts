import { hold } from '../../kernel/runtime/scope.js';
import { sourceOf } from '../../kernel/runtime/source.js';
import type { Source } from '../../kernel/runtime/types.js';
import { maySeeSignal } from './maySeeSignal.js';
import { isThenable, promiseSource } from './promiseSource.js';
import type { Signal } from './types.js';

/** Makes a source of what a callback has returned, or throws. */
export type ToSource = (input: unknown, name: string) => Source<unknown>;

/** What `defer` does, on behalf of the function called `name`. */
export const deferred = (
  open: (signal: Signal) => unknown,
  name: string,
  toSource: ToSource,
): Source<unknown> => {
  // Here the signal is the first argument.
  const needsSignal = open.length || maySeeSignal(open);
  return sourceOf((next, fail, end, scope) => {
    if (!scope.isOpen) return;
    const controller = needsSignal ? new AbortController() : undefined;
    let finished = false;
    hold(scope, () => {
      if (!finished) controller?.abort();
    });

    let input: unknown;
    let source: Source<unknown>;
    try {
      input = open(controller?.signal as Signal);
      source = toSource(input, name);
    } catch (error) {
      controller?.abort();
      // Not at once, so that every listener of a chained `.on().on()` is there for it.
      source = promiseSource(Promise.reject(error));
    }

    // A promise's work is done with its outcome: an abort now would break a response's body.
    const outcome = (listener: (value: unknown) => void) => (value: unknown) => {
      finished ||= isThenable(input);
      listener(value);
    };
    const finish = (): void => {
      finished = true;
      end();
    };
    source['@@preactor'].connect(outcome(next), outcome(fail), finish, scope);
  });
};
