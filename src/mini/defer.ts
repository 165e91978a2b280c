import { deferred } from '../engines/inputs/deferred.js';
import { plainSource } from '../engines/inputs/plainSource.js';
import type { PlainInput, Signal, ValueOf } from '../engines/inputs/types.js';
import { namedSource } from '../kernel/aids/naming.js';
import { needFunction } from '../kernel/checks/checks.js';
import type { Source } from '../kernel/runtime/types.js';

/**
 * Starts something only when somebody listens, and anew for each run. `open` returns a source or a
 * promise. Unlike the root's, it opens no stream, observable or iterable, nor an array.
 *
 * @example
 * const text = defer((signal) => fetch('data:,hello', { signal }).then((r) => r.text()));
 * await toPromise(text); // → 'hello'
 */
export const defer = <I extends PlainInput<unknown>>(
  open: (signal: Signal) => I,
): Source<ValueOf<I>, 'data', 'error'> => {
  needFunction(open, 'defer');
  return namedSource('defer', deferred(open, 'defer', plainSource)) as Source<
    ValueOf<I>,
    'data',
    'error'
  >;
};

export default defer;
