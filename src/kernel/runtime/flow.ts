import { asDeepAs } from '../aids/depth.js';
import { subscribing } from '../aids/listeners.js';
import { namedSource } from '../aids/naming.js';
import { startingFor, watched } from '../aids/runs.js';
import { needFunctions, needObserver, needSource } from '../checks/checks.js';
import type { Transducer } from '../protocol/types.js';
import type { Outlet } from './gate.js';
import type { Chaining } from './pipeTypes.js';
import { run } from './run.js';
import { createScope, hold, shut, type Scope } from './scope.js';
import { tell, toObserver } from './tell.js';
import type { Flow, Observer, Source } from './types.js';

/**
 * Builds a chain: the values of `source` pass each of `operators`, left to right. Each listener
 * gets a run of its own, with its own state and timers, which starts as it subscribes. To share one
 * run, see `pipe`.
 *
 * @rxjs `source.pipe(…)`
 * @example
 * const doubled = flow(of(1, 2), map((n) => n * 2));
 * doubled.subscribe(console.log); // logs 2, 4
 */
export const flow = ((source: Source<unknown>, ...operators: Transducer[]): Flow<unknown> => {
  needSource(source, 'flow');
  needFunctions(operators, 'flow');
  const { connect, valueName, errorName } = source['@@preactor'];

  const start = (observer: Observer<unknown>, scope?: Scope): (() => void) => {
    // Once it has shut nobody listens, so a failure is reported.
    const outlet: Outlet = asDeepAs(
      scope,
      createScope((error) => tell(outlet.isOpen ? observer : {}, 'error', error)),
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
