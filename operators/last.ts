import { operator } from '../src/protocol/operator.js';
import type { Passthrough } from '../src/protocol/types.js';

/**
 * Holds the latest value, and the end emits it, if there was one. Used without a call.
 *
 *     -a-b-|   last
 *     -----b|
 */
export const last = /* @__PURE__ */ operator((_, held) => (acc, value) => {
  held[0] = value;
  return acc;
}) as Passthrough;

export default last;
