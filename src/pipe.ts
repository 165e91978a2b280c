export { pipe, pipe as default } from './runtime/pipe.js';
export type { Observer, Preactor, Source } from './runtime/types.js';
