export { useHandler } from './hooks/useHandler.js';
export { useSource } from './hooks/useSource.js';
export { useStore } from './hooks/useStore.js';
