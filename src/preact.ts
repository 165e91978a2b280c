export { useHandler } from './frameworks/preact/useHandler.js';
export { useSource } from './frameworks/preact/useSource.js';
export { useStore } from './frameworks/preact/useStore.js';
export type { Handler, UseStoreOptions } from './frameworks/types.js';
