export { compose } from './protocol/compose.js';
export { operator } from './protocol/operator.js';
export { isReduced, reduced } from './protocol/reduced.js';
export { transduce } from './protocol/transduce.js';
export type { Operator, Passthrough, Reduced, Reducer, Transformer } from './protocol/types.js';
