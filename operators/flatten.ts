import { bare } from '../src/kernel/protocol/bare.js';
import { feed } from '../src/kernel/protocol/feed.js';
import { stepwise } from '../src/kernel/protocol/stepwise.js';
import type { StageOrFlatten, Transformer } from '../src/kernel/protocol/types.js';

type Flatten = <Items extends Iterable<unknown>>(
  next?: Transformer<unknown>,
  input?: [Items],
) => StageOrFlatten<Items>;

const opening = /* @__PURE__ */ stepwise<Iterable<unknown>, unknown>(
  (next) => (acc, values) => feed(next, acc, values, 'flatten'),
);

/**
 * Emits the items of each array, or other iterable, one level deep. The end passes through. The
 * call is optional.
 *
 *     input                                 -a-b   -c-|
 *     compose(batch({ size: 2 }), flatten)  ---(ab)---(c|)
 *
 * @rxjs `mergeAll`, where the values are arrays
 * @lodash `flatten`
 * @example
 * flow(of([1, 2], [3]), flatten).subscribe(console.log); // logs 1, 2, 3
 */
export const flatten = /* @__PURE__ */ bare('flatten', opening) as Flatten;

export default flatten;
