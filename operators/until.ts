import { need } from '../src/kernel/checks/checks.js';
import { isThenable, promiseSource } from '../src/engines/inputs/promiseSource.js';
import type { Signal } from '../src/engines/inputs/types.js';
import type { Passthrough } from '../src/kernel/protocol/types.js';
import { listenAside } from '../src/kernel/runtime/listenAside.js';
import { hold } from '../src/kernel/runtime/scope.js';
import { isSource, sourceOf } from '../src/kernel/runtime/source.js';
import { timed } from '../src/kernel/runtime/timed.js';
import type { Source } from '../src/kernel/runtime/types.js';

const signalSource = (signal: Signal): Source<void> => {
  need(
    typeof signal?.aborted === 'boolean' && typeof signal.addEventListener === 'function',
    'until',
    'a signal, source or promise',
  );
  return sourceOf((abort: () => void, _fail, _end, scope) => {
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort);
    hold(scope, () => signal.removeEventListener('abort', abort));
  });
};

/**
 * Ends the run when an `AbortSignal` aborts, or a source or promise gives a value. For teardown,
 * put it last. What earlier operators hold is dropped, and later ones emit theirs.
 *
 *     input        -a-b-c-|
 *     stop         ----x
 *     until(stop)  -a-b|
 *
 * @rxjs `takeUntil`
 * @example
 * flow(interval(100), until(timer(250))).subscribe(console.log); // logs 0, 1
 */
export const until = (notifier: Signal | Source<unknown> | PromiseLike<unknown>): Passthrough => {
  const source: Source<unknown> = isSource(notifier)
    ? notifier
    : isThenable(notifier)
      ? promiseSource(notifier)
      : signalSource(notifier);
  return timed('until', (emit, end, _, output) => {
    const run = output.ownRun;
    const { isStopping } = run;
    let isTold = false;
    run.isStopping = () => isTold || isStopping?.();
    listenAside(source, output, () => {
      isTold = true;
      end();
    });
    return { onValue: emit, onEnd: end, onRelease: () => {} };
  }) as Passthrough;
};

export default until;
