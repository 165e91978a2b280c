import { needFunction } from '../src/kernel/checks/checks.js';
import { maySeeSignal } from '../src/engines/inputs/maySeeSignal.js';
import { follow } from '../src/engines/inputs/promiseSource.js';
import type { Signal } from '../src/engines/inputs/types.js';
import type { Operator } from '../src/kernel/protocol/types.js';
import { createScope, hold, shut, type Scope } from '../src/kernel/runtime/scope.js';
import { timed } from '../src/kernel/runtime/timed.js';

/**
 * Calls an async function for each value, and emits only the answer to the latest: for a search. A
 * new value aborts the `signal` of the call before. The end waits for the last call.
 *
 *     input                    -a--b-|
 *     mapLatest(capitalIn(4))  --------(B|)
 *
 * @rxjs `switchMap`, where the callback returns a promise
 * @example
 * flow(of('a', 'b'), mapLatest(async (key) => key.toUpperCase())).subscribe(console.log);
 * // logs 'B'
 */
export const mapLatest = <In, Out>(
  f: (value: In, signal: Signal) => Out,
): Operator<In, Awaited<Out>> => {
  needFunction(f, 'mapLatest');
  const needsSignal = maySeeSignal(f);
  return timed('mapLatest', (emit, end, queued, output) => {
    /** It is open while the latest work is under way. */
    let job: Scope | undefined;
    let controller: AbortController | undefined;
    const abort = (): void => {
      if (job) shut(job);
      controller?.abort();
    };
    const settle = (send: (outcome: unknown) => void) =>
      queued((outcome: unknown) => {
        controller = undefined;
        send(outcome);
        abort();
      });
    return {
      onValue: (value) => {
        abort();
        // The abort may have stopped the pipeline, and so may `f`.
        if (!output.isOpen) return;
        if (needsSignal) controller = new AbortController();
        follow(
          f(value as In, controller?.signal as Signal),
          (job = createScope(output.raise)),
          settle(emit),
          settle(output.raise),
        );
        if (!output.isOpen) abort();
      },
      onEnd: () => (job ? hold(job, end) : end()),
      onRelease: abort,
    };
  }) as Operator<In, Awaited<Out>>;
};

export default mapLatest;
