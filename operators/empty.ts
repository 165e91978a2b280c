import { bare } from '../src/protocol/bare.js';
import type { BarePassthrough } from '../src/protocol/types.js';
import { take } from './take.js';

/**
 * Passes nothing, and stops at once. The call is optional.
 *
 *     -a-b-|  empty
 *     |
 */
export const empty = /* @__PURE__ */ bare('empty', /* @__PURE__ */ take(0)) as BarePassthrough;

export default empty;
