export { pipe, pipe as default } from './kernel/runtime/pipe.js';
export type { Observer, Preactor, Source } from './kernel/runtime/types.js';
