import type { Dispatch } from './broadcast.js';

/** What the stores of one copy of the package share. */
export interface Changes {
  /** Raised whenever a store gets a value. While it stands, no derived store can be stale. */
  setCount: number;
  /** Raised whenever a derived store gets its first listener, to keep its place among the others. */
  joinCount: number;
  /** Stands in for `dispatch` until a transaction has told its listeners. */
  holdBack?: Dispatch;
}

export const changes: Changes = { setCount: 0, joinCount: 0 };
