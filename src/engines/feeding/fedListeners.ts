import { parting } from '../../kernel/aids/listeners.js';
import { createQueue } from '../../kernel/runtime/queue.js';
import { tellListeners } from '../../kernel/runtime/tellListeners.js';
import type { Listener, Observer } from '../../kernel/runtime/types.js';
import { createRecent } from './recent.js';

export interface FedListeners extends Required<Observer<unknown>> {
  add: (listener: Listener) => () => void;
}

/**
 * What is behind the `subject` and the `replay` of `preactor/mini`: a set of listeners and a queue,
 * with no run. Each new listener first gets the last `count` values. `start` is called for the first
 * listener, and what it feeds waits until it has returned. It gives what to call after the last.
 */
export const createFedListeners = (count: number, start?: () => () => void): FedListeners => {
  const listeners = new Set<Listener>();
  /** Made at the first event after a change, so that an event goes to those who were listening. */
  let audience: Listener[] | undefined;
  const { remember, recall } = createRecent(count);
  let queue = createQueue([]);
  let ended = false;
  let stop: (() => void) | undefined;

  const remove = (listener: Listener): void => {
    audience = undefined;
    parting('leave', [listener]);
    if (listeners.delete(listener) && !listeners.size) {
      // What is still going through is not meant for the next listener, who need not wait for it.
      queue = createQueue([]);
      stop?.();
    }
  };

  const tellNext = (present: unknown, value: unknown): void =>
    tellListeners(present as Listener[], 'next', value);

  const complete = (): void => {
    ended = true;
    queue(() => {
      const present = [...listeners];
      parting('end', present);
      present.forEach(remove);
      tellListeners(present, 'complete');
    })();
  };

  return {
    add: (listener) => {
      const earlier = recall().reverse();
      const greet = (): void => {
        while (earlier.length) tellNext([listener], earlier.pop());
      };
      audience = undefined;
      listeners.add(listener);
      queue(() => {
        if (ended) complete();
        else stop ??= start?.();
        greet();
      })();
      // If that has to wait, the earlier values do not.
      greet();
      return () => {
        listener.observer = undefined;
        remove(listener);
      };
    },
    next: (value) => {
      if (ended) return;
      remember(value);
      queue(tellNext, (audience ??= [...listeners]))(value);
    },
    error: (error) => {
      if (!ended)
        queue((present) => tellListeners(present as Listener[], 'error', error), [...listeners])();
    },
    complete,
  };
};
