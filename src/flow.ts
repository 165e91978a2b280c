export { flow, flow as default } from './kernel/runtime/flow.js';
export type { Flow, Observer, Source } from './kernel/runtime/types.js';
