import { dedupe } from '../operators/dedupe.js';
import { namedConstant } from './kernel/aids/naming.js';
import type { Passthrough } from './kernel/protocol/types.js';

export { compose, isReduced, reduced, transduce } from './core.js';
export {
  deref,
  extend,
  identity,
  not,
  reduce,
  wrap,
  type Overrides,
} from './kernel/protocol/helpers.js';
export { INIT, REDUCED, RESULT, STEP, VALUE } from './kernel/protocol/keys.js';
export {
  empty,
  filter,
  first,
  flatMap,
  flatten,
  last,
  map,
  mapAll,
  scan,
  skip,
  skipUntil,
  skipWhile,
  slice,
  sort,
  take,
  takeUntil,
  takeWhile,
} from '../operators/index.js';
export { array, log, sum } from '../reducers/index.js';

/**
 * Drops a value that repeats the one before it, as in `@timkendrick/transducers`. It is used
 * without a call.
 *
 * @example
 * import { distinct } from 'preactor/transducers';
 * transduce(distinct, array, [1, 1, 2, 1]); // → [1, 2, 1]
 */
export const distinct: Passthrough = /* @__PURE__ */ namedConstant(
  'distinct',
  /* @__PURE__ */ dedupe(),
);
