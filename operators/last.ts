import { bare } from '../src/kernel/protocol/bare.js';
import { operator } from '../src/kernel/protocol/operator.js';
import type { BarePassthrough } from '../src/kernel/protocol/types.js';

const keepingLast = /* @__PURE__ */ operator((_, held) => (acc, value) => {
  held[0] = value;
  return acc;
});

/**
 * Waits for the end, and then emits the last value, if there was one. The call is optional.
 *
 *     input  -a-b-|
 *     last   -----(b|)
 *
 * @rxjs `takeLast(1)`, or `last` with no error for an empty source
 * @lodash `last`, but the result is a list
 * @example
 * flow(of(1, 2, 3), last).subscribe(console.log); // logs 3
 */
export const last = /* @__PURE__ */ bare('last', keepingLast) as BarePassthrough;

export default last;
