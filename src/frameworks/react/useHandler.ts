import { useEffect, useInsertionEffect, useMemo, useState } from 'react';
import { planning } from '../../kernel/aids/runs.js';
import type { Collecting } from '../../engines/batching/types.js';
import { need, needFunction, needObserver } from '../../kernel/checks/checks.js';
import type { Passthrough, Slot, Transducer } from '../../kernel/protocol/types.js';
import type { Listening } from '../../kernel/runtime/tell.js';
import { createHandlerLife, type HandlerLife, type Unfinished } from '../handlerLife.js';

type Deps = readonly unknown[];

/** What `useHandler` returns. Neither it nor its two functions ever change, and all work detached. */
type Handler<T> = ((value: T) => void) & {
  /** Ends the run: what is held comes out, and work under way finishes. */
  flush: () => void;
  /** Drops what is held, and aborts the work under way. */
  cancel: () => void;
};

/** The first two let the observer say what an operator that takes any type is given. */
interface UseHandler {
  <T>(operator: Passthrough, observer: Listening<T>, deps?: Deps): Handler<T>;
  <T>(operator: Collecting, observer: Listening<T[]>, deps?: Deps): Handler<T>;
  <In, Out>(operator: Slot<In, Out>, observer: Listening<Out>, deps?: Deps): Handler<In>;
}

const createHandler = (
  committed: { life: HandlerLife },
  unfinished: Unfinished,
): Handler<unknown> => {
  /** Lets the next call start afresh, and gives the runs that took calls until now. */
  const closeAll = () =>
    [...unfinished].flatMap(([run, close]) => {
      if (!close) return [];
      close();
      unfinished.set(run, undefined);
      return run;
    });
  return Object.assign((value: unknown) => committed.life.send(value), {
    flush: () => closeAll().forEach((run, i, runs) => run.finish(runs.slice(i + 1))),
    cancel: () => {
      closeAll();
      for (const run of [...unfinished.keys()]) run.drop();
    },
  });
};

/**
 * Debounces, throttles or otherwise shapes a callback in a component. It gives a function that
 * never changes, and sends its argument through `operator` to the `observer` of the latest render.
 * Unmounting, hiding or a change of `deps` drops what is held, unless you `flush` it.
 *
 * @example
 * const onChange = useHandler(debounce(200), (text: string) => save(text)); // saves after a pause
 * useEffect(() => onChange.flush, []); // and as the component goes
 */
export const useHandler = ((operator: Transducer, observer: Listening<never>, deps: Deps = []) => {
  needFunction(operator, 'useHandler');
  needObserver(observer, 'useHandler');
  need(Array.isArray(deps), 'useHandler', 'an array of deps');

  const [unfinished] = useState((): Unfinished => new Map());
  const life = useMemo(() => createHandlerLife(operator, observer, unfinished), deps);
  planning('useHandler', life);
  const [committed] = useState({ life });
  const [handler] = useState(() => createHandler(committed, unfinished));

  // Insertion effects come before any child's other effects, and StrictMode does not repeat them.
  useInsertionEffect(() => {
    life.observer = observer;
  });
  useInsertionEffect(() => {
    committed.life = life;
    return life.retire;
  }, [life]);
  useEffect(life.mount, [life]);

  return handler;
}) as UseHandler;
