export { fromRef, type FromRefOptions } from './frameworks/vue/fromRef.js';
export { useHandler } from './frameworks/vue/useHandler.js';
export { useSource } from './frameworks/vue/useSource.js';
export { useStore } from './frameworks/vue/useStore.js';
export type { Handler, UseStoreOptions } from './frameworks/types.js';
