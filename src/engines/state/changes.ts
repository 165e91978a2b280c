import type { Changes } from './types.js';

export const changes: Changes = { setCount: 0, joinCount: 0 };
