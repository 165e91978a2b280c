import { bare } from '../src/kernel/protocol/bare.js';
import type { BarePassthrough } from '../src/kernel/protocol/types.js';
import { take } from './take.js';

/**
 * Passes nothing, and ends at once. The call is optional.
 *
 *     input  -a-b-|
 *     empty  |
 *
 * @example
 * await toPromise(flow(of(1, 2), empty), array); // → []
 */
export const empty = /* @__PURE__ */ bare('empty', /* @__PURE__ */ take(0)) as BarePassthrough;

export default empty;
