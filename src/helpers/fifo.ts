/** Adds a value at the back, takes the one at the front, and counts those in between. */
export type Fifo<T> = [push: (value: T) => void, shift: () => T, size: () => number];

/** A queue with constant-time ends. An array's `shift` turns linear once the array is large. */
export const createFifo = <T>(): Fifo<T> => {
  const values = new Map<number, T>();
  let front = 0;
  return [
    (value) => values.set(front + values.size, value),
    () => {
      const value = values.get(front) as T;
      values.delete(front++);
      return value;
    },
    () => values.size,
  ];
};
