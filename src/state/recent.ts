import { createFifo } from '../runtime/fifo.js';

/** The latest values, up to a number of them. */
export interface Recent<T> {
  remember: (value: T) => void;
  recall: () => T[];
  forget: () => void;
}

export const createRecent = <T>(most: number): Recent<T> => {
  const { items, enqueue, dequeue } = createFifo<T>();
  return {
    remember: (value) => {
      if (most) enqueue(value);
      if (items.size > most) dequeue();
    },
    recall: () => [...items.values()],
    forget: () => items.clear(),
  };
};
