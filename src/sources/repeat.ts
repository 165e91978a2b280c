import { repeating } from '../engines/combining/repeating.js';
import type { Restartable } from '../engines/combining/restarting.js';
import type { RepeatOptions } from '../engines/combining/types.js';
import { toSource } from '../engines/inputs/toSource.js';
import type { Input, ValueOf } from '../engines/inputs/types.js';
import { namedSource } from '../kernel/aids/naming.js';
import type { Source } from '../kernel/runtime/types.js';

/**
 * Starts `input` again each time that it ends, after a `wait`: for polling. `input` is a source, or
 * a function as for `defer`. Failures pass on.
 *
 * @rxjs `repeat`, which is an operator there
 * @example
 * flow(repeat(async () => 'news', { times: 1, wait: 5000 })).subscribe(console.log);
 * // logs 'news', 'news' (5 s apart)
 */
export const repeat = <I extends Input<unknown>>(
  input: Restartable<I>,
  options: RepeatOptions = {},
): Source<ValueOf<I>, 'data', 'error'> =>
  namedSource('repeat', repeating(input, options, toSource)) as Source<ValueOf<I>, 'data', 'error'>;

export default repeat;
