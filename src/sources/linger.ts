import { namedSource } from '../kernel/aids/naming.js';
import { within } from '../kernel/aids/runs.js';
import { needDuration } from '../kernel/checks/numbers.js';
import { needFlag, needShared } from '../kernel/checks/checks.js';
import { attach } from '../kernel/runtime/attach.js';
import { flow } from '../kernel/runtime/flow.js';
import { report } from '../kernel/runtime/report.js';
import { createScope, hold, shut, type Scope } from '../kernel/runtime/scope.js';
import { sourceOf } from '../kernel/runtime/source.js';
import type { Connect, Flow, Name, Observer, Preactor, Shared } from '../kernel/runtime/types.js';
import { startTimer } from '../engines/time/timer.js';

/**
 * Keeps a shared run going for `ms` after its last listener has left, so that a change of route does
 * not close a socket and open it again. `shared` comes from `pipe`, `replay` or `subject`.
 *
 * @rxjs `share`, with a timer for `resetOnRefCountZero`
 * @example
 * const ticks = linger(pipe(interval(1000)), 5000);
 * await toPromise(flow(ticks, first)); // → 0
 * await toPromise(flow(ticks, first)); // → 1
 */
export const linger = <T, N extends Name = Name, E extends Name = Name>(
  shared: Preactor<T, N, E> | Shared<T, N, E>,
  ms: number,
  unref: boolean = false,
): Flow<T, N, E> => {
  needShared(shared, 'linger');
  needDuration(ms, 'linger');
  needFlag(unref, 'linger');
  const { valueName, errorName } = shared['@@preactor'];
  let listeners = 0;
  /** The place of the last listener, which stays. A new one could restart a run that has just ended. */
  let kept: Scope | undefined;

  const connect: Connect<T> = (next, error, complete, scope) => {
    if (!scope.isOpen) return;
    const part = within(scope, createScope(report));
    const replaced = kept;
    let observer: Required<Observer<T>> | undefined = { next, error, complete };
    /** One who leaves in answer to a failure, as `retry` does, wants a new run and not this one. */
    let hasJustFailed = false;
    const fail = (failure: unknown): void => {
      if (!observer) return shut(part);
      hasJustFailed = true;
      void Promise.resolve().then(() => (hasJustFailed = false));
      observer.error(failure);
    };
    listeners++;
    hold(scope, () => {
      observer = undefined;
      if (--listeners || !part.isOpen || hasJustFailed) return shut(part);
      const timer = startTimer(() => shut(part), ms, unref);
      hold((kept = part), () => clearTimeout(timer));
    });
    attach(
      shared,
      part,
      (value) => observer?.next(value),
      fail,
      () => observer?.complete(),
    );
    // Only now, so that the run is never without a listener.
    if (replaced) shut(replaced);
  };

  return namedSource(
    'linger',
    flow(namedSource('linger', sourceOf(connect, valueName, errorName))),
  );
};

export default linger;
