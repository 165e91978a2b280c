import { asDeepAs } from '../aids/depth.js';
import { joining, listeningFor, parting, subscribing } from '../aids/listeners.js';
import { namedSource } from '../aids/naming.js';
import { startingFor, watched } from '../aids/runs.js';
import { needFunction, needFunctions, needObserver, needSource } from '../checks/checks.js';
import type { Transducer } from '../protocol/types.js';
import type { Outlet } from './gate.js';
import type { Chaining } from './pipeTypes.js';
import { run } from './run.js';
import { createScope, hold, shut } from './scope.js';
import { tellListeners } from './tellListeners.js';
import type { Listener, Name, Observer, Preactor, Source } from './types.js';

type Callback = (value: never) => void;

/**
 * Builds a chain that all its listeners share, as an emitter: the values of `source` pass each of
 * `operators` once. It starts with the first listener, and stops with the last, so a late one
 * misses what came before. For a run each, see `flow`.
 *
 * @rxjs `share`. RxJS's `source.pipe(…)` is our `flow`
 * @rules pipelines.md
 * @example
 * const ticks = pipe(interval(100), take(2));
 * ticks.on('data', console.log).on('data', console.log); // logs 0, 0, 1, 1
 */
export const pipe = ((source: Source<unknown>, ...operators: Transducer[]) => {
  needSource(source, 'pipe');
  needFunctions(operators, 'pipe');
  const { connect, onLateListener, valueName = 'data', errorName = 'error' } = source['@@preactor'];

  const listeners = new Set<Listener>();
  /** Lets `off` find a listener without a search through all of them. */
  let byCallback: WeakMap<Callback, Listener[]> | undefined;
  /** Made at the first event after a change, so that an event goes to those who were listening. */
  let audience: Listener[] | undefined;
  let outlet: Outlet | undefined;

  /** Makes the step that calls one method of each listener. */
  const notify = (method: keyof Observer<unknown>) => (acc?: unknown, value?: unknown) => {
    const present = (audience ??= [...listeners]);
    // They are gone before they hear of the end, so that one who comes then starts afresh.
    if (method === 'complete') {
      parting('end', present);
      present.forEach(remove);
    }
    tellListeners(present, method, value);
    return acc;
  };

  const remove = (listener?: Listener) => {
    audience = undefined;
    parting('leave', [listener]);
    if (listeners.delete(listener!) && !listeners.size) shut(outlet!);
    return preactor;
  };

  const silence = (listener: Listener) => {
    listener.observer = undefined;
    return remove(listener);
  };

  /** With `isWanted` false, a run that this starts is shut from the start. */
  const add = (listener: Listener, isWanted = true) => {
    audience = undefined;
    listeners.add(listener);
    if (outlet?.isOpen) {
      onLateListener?.(listener);
    } else {
      outlet = asDeepAs(
        listener,
        createScope((error) => notify('error')(outlet, error)),
      );
      outlet.isOpen = isWanted;
      outlet.awaitsListener = !listener.observer!.next;
      run(
        connect,
        watched(preactor, source, operators),
        outlet,
        notify('next'),
        notify('complete'),
      );
      outlet.awaitsListener = false;
    }
    return () => void silence(listener);
  };

  const listenersWith = (callback: Callback): Listener[] =>
    (byCallback?.get(callback) ?? []).filter((listener) => listeners.has(listener));

  const listen = (once: boolean) => (name: Name, callback: Callback) => {
    needFunction(callback, 'on');
    listeningFor(name, [valueName, errorName]);
    const call = (value: never): void => callback.call(once ? silence(listener) : preactor, value);
    const listener = {
      observer: { next: name === valueName && call, error: name === errorName && call },
      eventName: name,
    } as Listener;
    (byCallback ??= new WeakMap()).set(callback, [listener, ...listenersWith(callback)]);
    add(joining(preactor, outlet, listener));
    return preactor;
  };

  // Does not silence: as in Node, the listener still gets an event that is already on its way.
  const off = (name: Name, callback: Callback) => {
    needFunction(callback, 'off');
    return remove(listenersWith(callback).find((listener) => listener.eventName === name));
  };

  const preactor: Preactor<unknown> = {
    '@@preactor': {
      connect: (next, error, complete, scope) => {
        startingFor(scope);
        return hold(
          scope,
          add(asDeepAs(scope, { observer: { next, error, complete } }), scope.isOpen),
        );
      },
      valueName,
      errorName,
    },
    on: listen(false),
    once: listen(true),
    off,
    removeListener: off,
    subscribe: (observer = () => {}, ...extras: unknown[]) => {
      needObserver(observer);
      subscribing(observer, extras);
      return add(
        joining(
          preactor,
          outlet,
          typeof observer === 'function'
            ? { observer: { next: observer }, receiver: preactor }
            : { observer },
        ),
      );
    },
    dispose: () => [...listeners].forEach(silence),
  };
  return namedSource('pipe', preactor);
}) as Chaining<'pipe'>;
