import type { Passthrough } from '../src/protocol/types.js';
import { take } from './take.js';

/**
 * Passes nothing, and stops at once. Used without a call.
 *
 *     -a-b-|  empty
 *     |
 */
export const empty: Passthrough = /* @__PURE__ */ take(0);

export default empty;
