import { repeating } from '../engines/combining/repeating.js';
import type { Restartable } from '../engines/combining/restarting.js';
import type { RepeatOptions } from '../engines/combining/types.js';
import { plainSource } from '../engines/inputs/plainSource.js';
import type { PlainInput, ValueOf } from '../engines/inputs/types.js';
import { namedSource } from '../kernel/aids/naming.js';
import type { Source } from '../kernel/runtime/types.js';

/**
 * Starts `input` again each time that it ends, with all options of the root's `repeat`. `input` is a
 * source, or a function that gives a source or a promise. Unlike the root's, it opens no stream,
 * observable or iterable.
 *
 * @example
 * flow(repeat(async () => 'news', { times: 1, wait: 5000 })).subscribe(console.log);
 * // logs 'news', 'news' (5 s apart)
 */
export const repeat = <I extends PlainInput<unknown>>(
  input: Restartable<I>,
  options: RepeatOptions = {},
): Source<ValueOf<I>, 'data', 'error'> =>
  namedSource('repeat', repeating(input, options, plainSource)) as Source<
    ValueOf<I>,
    'data',
    'error'
  >;

export default repeat;
