import { namedSource } from '../kernel/aids/naming.js';
import { needFunction } from '../kernel/checks/checks.js';
import { deferred } from '../engines/inputs/deferred.js';
import { toSource } from '../engines/inputs/toSource.js';
import type { Input, Signal, ValueOf } from '../engines/inputs/types.js';
import type { Source } from '../kernel/runtime/types.js';

/**
 * Starts something only when somebody listens, and anew for each run: a request, say. `open`
 * returns anything that `from` takes. `signal` aborts if the run is left before that has finished.
 *
 * @rxjs `defer`
 * @example
 * const text = defer((signal) => fetch('data:,hello', { signal }).then((r) => r.text()));
 * await toPromise(text); // → 'hello'
 */
export const defer = <I extends Input<unknown>>(
  open: (signal: Signal) => I,
): Source<ValueOf<I>, 'data', 'error'> => {
  needFunction(open, 'defer');
  return namedSource('defer', deferred(open, 'defer', toSource)) as Source<
    ValueOf<I>,
    'data',
    'error'
  >;
};

export default defer;
