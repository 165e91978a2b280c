import { bare } from '../src/kernel/protocol/bare.js';
import type { BarePassthrough } from '../src/kernel/protocol/types.js';
import { take } from './take.js';

/**
 * Takes the first value, and ends. If none comes, it just ends. The call is optional.
 *
 *     input  -a   -b-|
 *     first  -(a|)
 *
 * @rxjs `take(1)`, or `first` with no error for an empty source
 * @lodash `head`, but the result is a list
 * @example
 * flow(of(1, 2, 3), first).subscribe(console.log); // logs 1
 */
export const first = /* @__PURE__ */ bare('first', /* @__PURE__ */ take(1)) as BarePassthrough;

export default first;
