import type { Passthrough } from '../src/protocol/types.js';
import { take } from './take.js';

/**
 * Passes the first value, and stops. An end before any value emits nothing. Used without a call.
 *
 *     -a-b-|  first
 *     -a|
 */
export const first: Passthrough = /* @__PURE__ */ take(1);

export default first;
