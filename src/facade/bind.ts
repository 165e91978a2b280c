import type { Emitter } from '#emitter';
import { isThenable } from '../helpers/connectPromise.js';
import { eventSource, needName } from '../helpers/eventSource.js';
import { need } from '../protocol/check.js';
import type { Connect, Name } from '../runtime/types.js';
import { createChain, type Attach, type Chain, type Order } from './chain.js';
import type { Stage } from './stage.js';

/** What ties a facade to its subject. */
export interface Binding extends Chain {
  /** The stages that `clearOwnTimeout` acts on. */
  timeoutStages: Stage[];
  /** The stages that `clearOwnInterval` acts on. */
  intervalStages: Stage[];
  detachFailures?: () => void;
}

const attachTo = (subject: unknown, name: unknown): Attach => {
  const [connect] = eventSource('Preactor')(subject, name as Name)['@@preactor'];
  // With no other event named, it asks for no other listener.
  return (push) =>
    (connect as (next: (...args: unknown[]) => void) => () => void)((...args) => push(args));
};

/** The facade as a source: its own events, by their first argument. */
const connectTo =
  (facade: Emitter, names: (Name | undefined)[]): Connect<unknown> =>
  (...handlers) => {
    const removers = names.map((name, i) => {
      if (name === undefined || !handlers[i]) return;
      const listener = (value: unknown) => handlers[i]?.(value);
      facade.on(name, listener);
      return () => facade.off(name, listener);
    });
    return () => {
      handlers.splice(0);
      removers.map((remove) => remove?.());
    };
  };

/** Starts listening to `subject`. Returns the binding, and the facade's face as a source. */
export const bind = (
  facade: Emitter,
  order: Order,
  subject: unknown,
  eventName?: Name,
  errorName?: Name,
): [Binding, readonly [Connect<unknown>, Name, Name?]] => {
  // Something that is both, such as a child process wrapper, is an emitter if an event is named.
  const isPromise = isThenable(subject) && (eventName === undefined || !('on' in subject));
  const [name, failureName] = isPromise
    ? [eventName ?? 'resolved', errorName ?? 'rejected']
    : [eventName!, errorName];
  if (failureName !== undefined) needName(failureName, 'Preactor');

  let attach: Attach;
  let detachFailures: (() => void) | undefined;
  if (isPromise) {
    needName(name, 'Preactor');
    let listener: Parameters<Attach>[0] | undefined;
    attach = (push) => {
      listener = push;
      return () => (listener = undefined);
    };
    void Promise.resolve(subject).then(
      (value) => listener?.([value]),
      (error) => {
        if (!facade.emit(failureName!, error)) throw error;
      },
    );
  } else {
    attach = attachTo(subject, name);
    if (failureName !== undefined) {
      detachFailures = attachTo(subject, failureName)((args) => facade.emit(failureName, ...args));
    }
  }

  const chain = createChain(order, attach, (args) => {
    need(Array.isArray(args), 'Preactor', 'a reducer that returns an array');
    facade.emit(name, ...args);
  });
  return [
    { ...chain, timeoutStages: [], intervalStages: [], detachFailures },
    [connectTo(facade, [name, failureName]), name, failureName],
  ];
};
