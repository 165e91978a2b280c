/** A part of a chain, and the number of values that wait for room in it. */
export interface Stretch {
  backlog: number;
  /** The part that comes after it, if that is not the consumer. */
  later?: Stretch;
}

/** Tells readers when to read: while the consumer waits, and no value waits for room after them. */
export interface Demand {
  /** Whether the reader that feeds `stretch` may read now. */
  mayRead: (stretch: Stretch) => boolean;
  /** Settles when it may. */
  waitAt: (stretch: Stretch, reader: object) => Promise<void>;
  /** Forgets a reader that has been closed. */
  dismiss: (reader: object) => void;
  /** The consumer has begun to wait, or a backlog has cleared. */
  wake: () => void;
}

const isClear = (stretch?: Stretch): boolean =>
  !stretch || (!stretch.backlog && isClear(stretch.later));

export const createDemand = (consumerWaits: () => boolean): Demand => {
  const sleepers = new Map<object, [Stretch, resume: () => void]>();
  const mayRead = (stretch: Stretch): boolean => consumerWaits() && isClear(stretch);
  return {
    mayRead,
    waitAt: async (stretch, reader) => {
      while (!mayRead(stretch)) {
        await new Promise<void>((resume) => sleepers.set(reader, [stretch, resume]));
      }
    },
    dismiss: (reader) => sleepers.delete(reader),
    wake: () => {
      if (!consumerWaits()) return;
      for (const [reader, [stretch, resume]] of sleepers) {
        if (!isClear(stretch)) continue;
        sleepers.delete(reader);
        resume();
      }
    },
  };
};
