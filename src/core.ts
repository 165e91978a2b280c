export { compose } from './protocol/compose.js';
export { operator } from './protocol/operator.js';
export { isReduced, reduced } from './protocol/reduced.js';
export { transduce } from './protocol/transduce.js';
export { isSource } from './runtime/source.js';

// Every public type, so that TypeScript has a name for each in the declarations of users' code.
export type { Collecting } from './batching/types.js';
export type { Fluent } from './facade/types.js';
export type { TransformPair } from './inputs/streamTypes.js';
export type { Input } from './inputs/types.js';
export type {
  Adding,
  BarePassthrough,
  Operator,
  Passthrough,
  Reduced,
  Reducer,
  Stage,
  StageOrFlatten,
  StageOrPassthrough,
  Transformer,
} from './protocol/types.js';
export type { ReadableStore, Store, Subject } from './state/types.js';
export type { Flow, Name, Observer, Preactor, Source } from './runtime/types.js';
