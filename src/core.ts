export { compose } from './kernel/protocol/compose.js';
export { operator } from './kernel/protocol/operator.js';
export { isReduced, reduced } from './kernel/protocol/reduced.js';
export { transduce } from './kernel/protocol/transduce.js';
export { isSource } from './kernel/runtime/source.js';

// Every public type, so that TypeScript has a name for each in the declarations of users' code.
export type { BatchLimits, Collecting } from './engines/batching/types.js';
export type { RepeatOptions, RetryOptions } from './engines/combining/types.js';
export type { EventOptions, ListenerOptions } from './engines/events/subjectTypes.js';
export type { Fluent } from './facade/types.js';
export type { TransformPair } from './engines/inputs/streamTypes.js';
export type { Input } from './engines/inputs/types.js';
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
} from './kernel/protocol/types.js';
export type {
  ReadableStore,
  SharedSubject,
  Store,
  Subject,
  SubjectOptions,
} from './engines/state/types.js';
export type { Flow, Name, Observer, Preactor, Shared, Source } from './kernel/runtime/types.js';
