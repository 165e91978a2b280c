import { need, needName, needOptionalNames } from '../kernel/checks/checks.js';
import { listenerFor } from '../engines/events/listenerFor.js';
import { needSubject } from '../engines/events/checks.js';
import { isThenable } from '../engines/inputs/promiseSource.js';
import { hold } from '../kernel/runtime/scope.js';
import type { Name } from '../kernel/runtime/types.js';
import { createChain, type Attach, type Chain, type Order } from './chain.js';
import { observe, type Observed } from './observe.js';
import type { Stage } from './stage.js';

/** What ties a facade to its subject. */
export interface Binding extends Chain {
  /** The stages that `clearOwnTimeout` acts on. */
  timeoutStages: Stage[];
  /** The stages that `clearOwnInterval` acts on. */
  intervalStages: Stage[];
  detachFailures?: () => void;
}

/** An emitter that is, or is about to become, a facade. */
export interface Bound extends Observed {
  ownBinding: Binding;
}

/** Starts listening to `subject`, and gives the facade its binding and its face as a source. */
export const bind = (
  facade: Bound,
  order: Order,
  subject: unknown,
  eventName?: Name,
  errorName?: Name,
): void => {
  // Something that is both, such as a child process wrapper, is an emitter if an event is named.
  const isPromise = isThenable(subject) && (eventName === undefined || !('on' in subject));
  const name = isPromise ? (eventName ?? 'resolved') : eventName!;
  const failureName = isPromise ? (errorName ?? 'rejected') : errorName;
  needName(name, 'Preactor');
  needOptionalNames([failureName], 'Preactor');

  let attach: Attach;
  let detachFailures: (() => void) | undefined;
  if (isPromise) {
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
    needSubject(subject, 'Preactor');
    const listen = listenerFor(subject);
    attach = (push) => listen(name, (...args) => push(args));
    if (failureName !== undefined) {
      detachFailures = listen(failureName, (...args) => facade.emit(failureName, ...args));
    }
  }

  const chain = createChain(order, attach, (args) => {
    need(Array.isArray(args), 'Preactor', 'a reducer that returns an array');
    facade.emit(name, ...args);
  });
  facade.ownBinding = { ...chain, timeoutStages: [], intervalStages: [], detachFailures };
  facade['@@preactor'] = {
    connect: (next, error, _end, scope) => hold(scope, observe(facade, { next, error })),
    valueName: name,
    errorName: failureName,
  };
};
