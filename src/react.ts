export { useHandler } from './frameworks/react/useHandler.js';
export { useSource } from './frameworks/react/useSource.js';
export { useStore } from './frameworks/react/useStore.js';
export type { Handler } from './frameworks/types.js';
