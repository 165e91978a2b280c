import { createFifo, dequeue, enqueue, lengthOf, valuesOf } from '../runtime/fifo.js';

/** The latest values, up to a number of them. */
export interface Recent<T> {
  remember: (value: T) => void;
  recall: () => T[];
  forget: () => void;
}

export const createRecent = <T>(most: number): Recent<T> => {
  let values = createFifo<T>();
  return {
    remember: (value) => {
      if (!most) return;
      enqueue(values, value);
      if (lengthOf(values) > most) dequeue(values);
    },
    recall: () => valuesOf(values),
    forget: () => (values = createFifo()),
  };
};
