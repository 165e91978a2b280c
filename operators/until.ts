import { attach } from '../src/helpers/attach.js';
import { connectPromise, isThenable } from '../src/helpers/connectPromise.js';
import type { Signal } from '../src/helpers/flattening.js';
import { isFunction, need } from '../src/protocol/check.js';
import type { Passthrough } from '../src/protocol/types.js';
import { raise } from '../src/runtime/report.js';
import { isSource } from '../src/runtime/source.js';
import { timed } from '../src/runtime/timed.js';
import type { Connect, Source } from '../src/runtime/types.js';

const connectSignal =
  (signal: AbortSignal): Connect<void> =>
  (next) => {
    const abort = next as () => void;
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort);
    return () => signal.removeEventListener('abort', abort);
  };

/**
 * Ends the pipeline when a signal aborts (or already has), or a source or promise gives a value.
 * What earlier operators hold is dropped; later ones flush. An earlier end passes through.
 *
 *     -a-b-c-|  until(signal), which aborts after b
 *     -a-b|
 */
export const until = (notifier: Signal | Source<unknown> | PromiseLike<unknown>): Passthrough => {
  const connect = isSource(notifier)
    ? notifier['@@preactor'][0]
    : isThenable(notifier)
      ? connectPromise(notifier)
      : typeof notifier?.aborted === 'boolean' &&
        isFunction(notifier.addEventListener) &&
        connectSignal(notifier);
  need(connect, 'until', 'a signal, source or promise');
  return timed('until', (emit, end, queued) => {
    const onRelease = attach(connect as Connect<void>, end, queued(raise), () => {}, queued(raise));
    return { onValue: emit, onEnd: end, onRelease };
  }) as Passthrough;
};

export default until;
