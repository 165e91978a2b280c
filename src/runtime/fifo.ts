/** A queue with constant-time ends. An array's `shift` turns linear once the array is large. */
export interface Fifo<T> {
  /** The values, oldest first, each under its place in the line. */
  items: Map<number, T>;
  enqueue: (value: T) => void;
  dequeue: () => T;
}

export const createFifo = <T>(): Fifo<T> => {
  const items = new Map<number, T>();
  let front = 0;
  return {
    items,
    enqueue: (value) => items.set(front + items.size, value),
    dequeue: () => {
      const value = items.get(front) as T;
      items.delete(front++);
      return value;
    },
  };
};
