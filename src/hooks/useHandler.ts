import { useEffect, useInsertionEffect, useMemo, useState } from 'react';
import type { Collecting } from '../batching/types.js';
import { need, needFunction, needObserver } from '../checks/shapes.js';
import type { Passthrough, Slot, Transducer } from '../protocol/types.js';
import type { Observer } from '../runtime/types.js';
import { createHandlerRun, type HandlerRun } from './handlerRun.js';

type Listening<T> = ((value: T) => void) | Observer<T>;
type Deps = readonly unknown[];

/** The first two let the observer say what an operator that takes any type is given. */
interface UseHandler {
  <T>(operator: Passthrough, observer: Listening<T>, deps?: Deps): (value: T) => void;
  <T>(operator: Collecting, observer: Listening<T[]>, deps?: Deps): (value: T) => void;
  <In, Out>(operator: Slot<In, Out>, observer: Listening<Out>, deps?: Deps): (value: In) => void;
}

/**
 * A function that never changes, and sends its argument through `operator` to the latest render's
 * `observer`. Unmounting or a change of `deps` drops what is held.
 *
 * @example
 * const onChange = useHandler(debounce(200), save);
 */
export const useHandler = ((operator: Transducer, observer: Listening<never>, deps: Deps = []) => {
  needFunction(operator, 'useHandler');
  needObserver(observer, 'useHandler');
  need(Array.isArray(deps), 'useHandler', 'an array of deps');

  const run: HandlerRun = useMemo(() => createHandlerRun(operator, () => committed.observer), deps);
  const [committed] = useState({ run, observer });
  const [send] = useState(() => (value: unknown) => committed.run.send(value));

  // Insertion effects come before any child's other effects, and StrictMode does not repeat them.
  useInsertionEffect(() => {
    committed.observer = observer;
  });
  useInsertionEffect(() => {
    committed.run = run;
    return run.retire;
  }, [run]);
  useEffect(run.mount, [run]);

  return send;
}) as UseHandler;
