import { retrying } from '../engines/combining/retrying.js';
import type { Restartable } from '../engines/combining/restarting.js';
import type { RetryOptions } from '../engines/combining/types.js';
import { plainSource } from '../engines/inputs/plainSource.js';
import type { PlainInput, ValueOf } from '../engines/inputs/types.js';
import { namedSource } from '../kernel/aids/naming.js';
import type { Source } from '../kernel/runtime/types.js';

/**
 * Tries `input` again when it fails, with all options of the root's `retry`. `input` is a source, or
 * a function that gives a source or a promise. Unlike the root's, it opens no stream, observable or
 * iterable.
 *
 * @example
 * let tries = 0;
 * const flaky = async () => (++tries < 3 ? Promise.reject(Error('busy')) : 'done');
 * await toPromise(retry(flaky)); // → 'done'
 */
export const retry = <I extends PlainInput<unknown>>(
  input: Restartable<I>,
  options: RetryOptions = {},
): Source<ValueOf<I>, 'data', 'error'> =>
  namedSource('retry', retrying(input, options, plainSource)) as Source<
    ValueOf<I>,
    'data',
    'error'
  >;

export default retry;
