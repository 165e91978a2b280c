import { bare } from '../src/protocol/bare.js';
import type { BarePassthrough } from '../src/protocol/types.js';
import { take } from './take.js';

/**
 * Passes the first value, and stops. An end before any value emits nothing. The call is optional.
 *
 *     -a-b-|  first
 *     -a|
 */
export const first = /* @__PURE__ */ bare('first', /* @__PURE__ */ take(1)) as BarePassthrough;

export default first;
