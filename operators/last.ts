import { bare } from '../src/protocol/bare.js';
import { operator } from '../src/protocol/operator.js';
import type { BarePassthrough } from '../src/protocol/types.js';

const keepingLast = /* @__PURE__ */ operator((_, held) => (acc, value) => {
  held[0] = value;
  return acc;
});

/**
 * Holds the latest value, and the end emits it, if there was one. The call is optional.
 *
 *     -a-b-|   last
 *     -----b|
 */
export const last = /* @__PURE__ */ bare('last', keepingLast) as BarePassthrough;

export default last;
