/** A part of a chain, and the number of values that wait for room in it. */
export interface Stretch {
  backlog: number;
  /** The ms for which it has had a backlog. While it has one, that is short by the present time. */
  blockedMs: number;
  /** The part that comes after it. The last is the consumer, which has a backlog unless it waits. */
  later?: Stretch;
}

/** Tells readers when to read: while the consumer waits, and no value waits for room after them. */
export interface Demand {
  addBacklog: (stretch: Stretch, change: number) => void;
  /** Calls `resume` once `stretch` has come to be clear. */
  sleep: (stretch: Stretch, sleeper: object, resume: () => void) => void;
  /** Forgets a sleeper. */
  dismiss: (sleeper: object) => void;
  /** Settles when the reader that feeds `stretch` may read. */
  waitAt: (stretch: Stretch, reader: object) => Promise<void>;
}

export const createStretch = (later?: Stretch): Stretch => ({ backlog: 0, blockedMs: 0, later });

/** Whether a value is wanted at the start of `stretch`. */
export const isClear = (stretch?: Stretch): boolean =>
  !stretch || (!stretch.backlog && isClear(stretch.later));

/** The ms for which `stretch` and those after it have had a backlog, added up. */
export const timeBlocked = (stretch?: Stretch): number =>
  stretch ? stretch.blockedMs + (stretch.backlog && Date.now()) + timeBlocked(stretch.later) : 0;

export const createDemand = (consumer: Stretch): Demand => {
  const sleepers = new Map<object, [Stretch, resume: () => void]>();
  const sleep: Demand['sleep'] = (stretch, sleeper, resume) =>
    sleepers.set(sleeper, [stretch, resume]);
  const wake = (): void => {
    for (const [sleeper, [stretch, resume]] of sleepers) {
      if (!isClear(stretch)) continue;
      sleepers.delete(sleeper);
      resume();
    }
  };
  return {
    addBacklog: (stretch, change) => {
      if (!stretch.backlog) stretch.blockedMs -= Date.now();
      stretch.backlog += change;
      if (stretch.backlog) return;
      stretch.blockedMs += Date.now();
      if (!consumer.backlog) wake();
    },
    sleep,
    dismiss: (sleeper) => sleepers.delete(sleeper),
    waitAt: async (stretch, reader) => {
      while (!isClear(stretch)) await new Promise<void>((resume) => sleep(stretch, reader, resume));
    },
  };
};
