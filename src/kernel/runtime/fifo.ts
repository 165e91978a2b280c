/**
 * A queue with constant-time ends, as two stacks. An array's `shift` turns linear once the array is
 * large, and a `Map` keeps removed values from the collector for long enough to slow a stream down.
 */
export interface Fifo<T> {
  /** The oldest is last. */
  older: T[];
  /** The newest is last. */
  newer: T[];
}

export const createFifo = <T>(): Fifo<T> => ({ older: [], newer: [] });

export const lengthOf = (fifo: Fifo<unknown>): number => fifo.older.length + fifo.newer.length;

export const enqueue = <T>(fifo: Fifo<T>, value: T): void => {
  fifo.newer.push(value);
};

export const dequeue = <T>(fifo: Fifo<T>): T => {
  if (!fifo.older.length) fifo.older = fifo.newer.splice(0).reverse();
  return fifo.older.pop() as T;
};

export const oldestOf = <T>(fifo: Fifo<T>): T | undefined =>
  fifo.older.length ? fifo.older.at(-1) : fifo.newer[0];
