export { flow, flow as default } from './runtime/flow.js';
export type { Flow, Observer, Source } from './runtime/types.js';
