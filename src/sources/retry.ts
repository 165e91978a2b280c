import { retrying } from '../engines/combining/retrying.js';
import type { Restartable } from '../engines/combining/restarting.js';
import type { RetryOptions } from '../engines/combining/types.js';
import { toSource } from '../engines/inputs/toSource.js';
import type { Input, ValueOf } from '../engines/inputs/types.js';
import { namedSource } from '../kernel/aids/naming.js';
import type { Source } from '../kernel/runtime/types.js';

/**
 * Tries `input` again when it fails: by default three more times, after 1, 2 and 4 seconds. Only
 * the last failure comes out, and then the end. `input` is a source, or a function as for `defer`.
 *
 * @rxjs `retry`, which is an operator there
 * @example
 * let tries = 0;
 * const flaky = async () => (++tries < 3 ? Promise.reject(Error('busy')) : 'done');
 * await toPromise(retry(flaky)); // → 'done'
 */
export const retry = <I extends Input<unknown>>(
  input: Restartable<I>,
  options: RetryOptions = {},
): Source<ValueOf<I>, 'data', 'error'> =>
  namedSource('retry', retrying(input, options, toSource)) as Source<ValueOf<I>, 'data', 'error'>;

export default retry;
