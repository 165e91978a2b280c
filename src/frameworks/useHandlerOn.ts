import { planning } from '../kernel/aids/runs.js';
import { need, needFunction, needObserver } from '../kernel/checks/checks.js';
import type { Transducer } from '../kernel/protocol/types.js';
import type { Listening } from '../kernel/runtime/tell.js';
import { needComponent } from './checks.js';
import { createHandlerLife, type HandlerLife, type Unfinished } from './handlerLife.js';
import type { Handler, UseEffect, UseHandler, UseMemo, UseState } from './types.js';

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

/** Gives `useHandler` on a framework's own hooks. */
export const useHandlerOn = (
  useEffect: UseEffect,
  useMemo: UseMemo,
  useState: UseState,
  useInsertionEffect: UseEffect,
): UseHandler => {
  // It has its name for stacks, and for the framework's own tools.
  const useHandler = ((
    operator: Transducer,
    observer: Listening<never>,
    deps: readonly unknown[] = [],
  ) => {
    needFunction(operator, 'useHandler');
    needObserver(observer, 'useHandler');
    need(Array.isArray(deps), 'useHandler', 'an array of deps');
    needComponent('useHandler', useState);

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
  return useHandler;
};
