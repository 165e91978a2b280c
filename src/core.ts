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
  AsyncIterableOptions,
  DebounceLeadingOptions,
  PerKeyOptions,
  SplitLinesOptions,
  ThrottleOptions,
  TimeoutLimits,
} from './kernel/protocol/optionTypes.js';
export type {
  Adding,
  BarePassthrough,
  Operator,
  Passing,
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

// The types of parameters, for declarations that use `Parameters<typeof …>`.
export type { Restartable } from './engines/combining/restarting.js';
export type { Subject as EventSubject } from './engines/events/subjectTypes.js';
export type { PlainInput, PlainWork, Readable as WebStream } from './engines/inputs/types.js';
export type { Moment } from './engines/time/moment.js';
export type { Project } from './engines/work/innerWork.js';
export type { ReducerFunction } from './kernel/protocol/reducerTypes.js';
export type { Slot, Step } from './kernel/protocol/types.js';
export type { Listening } from './kernel/runtime/tell.js';
