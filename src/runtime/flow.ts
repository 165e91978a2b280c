import { subscribing } from '../aids/listeners.js';
import { namedSource } from '../aids/naming.js';
import { startingFor, watched } from '../aids/runs.js';
import { needFunctions, needObserver, needSource } from '../checks/shapes.js';
import type { Transducer } from '../protocol/types.js';
import type { Outlet } from './gate.js';
import type { Chaining } from './pipeTypes.js';
import { run } from './run.js';
import { createScope, hold, shut, type Scope } from './scope.js';
import { tell, toObserver } from './tell.js';
import type { Flow, Observer, Source } from './types.js';

/**
 * Applies `operators` to `source`, left to right, in a run of its own for each listener. So each
 * gets the current value of a store, and `startWith` emits at once. To share a run, use `pipe`.
 *
 * @example
 * const wide = flow(width, map((px) => px > 600));
 * flow(combineLatest(wide, dark)).subscribe(show);
 */
export const flow = ((source: Source<unknown>, ...operators: Transducer[]): Flow<unknown> => {
  needSource(source, 'flow');
  needFunctions(operators, 'flow');
  const { connect, valueName, errorName } = source['@@preactor'];

  const start = (observer: Observer<unknown>, scope?: Scope): (() => void) => {
    // Once it has shut nobody listens, so a failure is reported.
    const outlet: Outlet = createScope((error) =>
      tell(outlet.isOpen ? observer : {}, 'error', error),
    );
    outlet.isFlow = true;
    const leave = (): void => shut(outlet);
    if (scope) hold(scope, leave);
    run(
      connect,
      watched('flow', source, operators),
      outlet,
      (_, value) => tell(observer, 'next', value),
      () => {
        leave();
        tell(observer, 'complete');
      },
    );
    return leave;
  };

  return namedSource('flow', {
    '@@preactor': {
      connect: (next, error, complete, scope) => {
        startingFor(scope);
        return start({ next, error, complete }, scope);
      },
      valueName,
      errorName,
    },
    subscribe: (observer = {}, ...extras: unknown[]) => {
      needObserver(observer);
      subscribing(observer, extras);
      return start(toObserver(observer));
    },
  });
}) as Chaining<'flow'>;
