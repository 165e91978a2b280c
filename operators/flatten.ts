import { feed } from '../src/protocol/feed.js';
import { stepwise } from '../src/protocol/stepwise.js';
import type { Stage, Transformer } from '../src/protocol/types.js';

type Flatten = <Items extends Iterable<unknown>>(
  next: Transformer<unknown>,
  input?: [Items],
) => Stage<Items, Items extends Iterable<infer T> ? T : never>;

/**
 * Emits the items of each iterable, one level deep. The end passes through. Used without a call.
 *
 *     -[a,b]-[c]-|  flatten
 *     -(ab)--c---|
 */
export const flatten = /* @__PURE__ */ stepwise<Iterable<unknown>, unknown>(
  (next) => (acc, values) => feed(next, acc, values, 'flatten'),
) as Flatten;

export default flatten;
