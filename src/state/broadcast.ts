import { createQueue, type Queue } from '../runtime/queue.js';
import { tell } from '../runtime/tell.js';
import type { Observer } from '../runtime/types.js';

/** The listeners of a store. They get one value at a time, and all in one order. */
export interface Broadcast<T> {
  /** A value goes to those who listen now, though it may have to wait for its turn. */
  send: (value: T) => void;
  /** Adds a listener, which gets `current` at once. Returns the way to leave. */
  enter: (observer: Observer<T>, current: T) => () => void;
}

/** Leaving takes the observer away, which silences it for the values on their way too. */
interface Member<T> {
  observer: Observer<T>;
}

const tellAll = (audience: unknown, value: unknown): void => {
  for (const { observer } of audience as Member<unknown>[]) tell(observer, 'next', value);
};

export const createBroadcast = <T>(): Broadcast<T> => {
  const members = new Set<Member<T>>();
  let queue: Queue;
  /** Made at the first value after a change of the members. */
  let sendToPresent: ((value: T) => void) | undefined;
  return {
    send: (value) => {
      if (members.size) (sendToPresent ??= queue(tellAll, [...members]))(value);
    },
    enter: (observer, current) => {
      // Whatever is still going through is not meant for the first listener, so it need not wait.
      if (!members.size) queue = createQueue([]);
      const member = { observer };
      members.add(member);
      sendToPresent = undefined;
      // In the queue, so that what the listener sets waits for it. If that is busy, it does anyway.
      const unmet = [member];
      const greet = (): void => tellAll(unmet.splice(0), current);
      queue(greet)();
      greet();
      return () => {
        member.observer = {};
        members.delete(member);
        sendToPresent = undefined;
      };
    },
  };
};
