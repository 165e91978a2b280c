import { listenable, type Add } from '../engines/feeding/listenable.js';
import { asDeepAs } from '../kernel/aids/depth.js';
import { parting, runningIn } from '../kernel/aids/listeners.js';
import { namedSource } from '../kernel/aids/naming.js';
import { watched } from '../kernel/aids/runs.js';
import { needFunctions, needSource } from '../kernel/checks/checks.js';
import type { Transducer } from '../kernel/protocol/types.js';
import type { Chaining } from '../kernel/runtime/pipeTypes.js';
import { run } from '../kernel/runtime/run.js';
import { createScope, shut, type Scope } from '../kernel/runtime/scope.js';
import { tellListeners } from '../kernel/runtime/tellListeners.js';
import type { Listener, Observer, Source } from '../kernel/runtime/types.js';

/**
 * Builds a chain that all its listeners share. It starts with the first, and stops with the last.
 * Unlike the root's, it is no emitter: it has `subscribe`, but no `on`, `once`, `off` or `dispose`.
 *
 * @example
 * const ticks = pipe(interval(100), take(2));
 * ticks.subscribe(console.log);
 * ticks.subscribe(console.log); // logs 0, 0, 1, 1
 */
export const pipe = ((source: Source<unknown>, ...operators: Transducer[]): unknown => {
  needSource(source, 'pipe');
  needFunctions(operators, 'pipe');
  const { connect, valueName, errorName } = source['@@preactor'];
  const listeners = new Set<Listener>();
  /** Made at the first event after a change, so that an event goes to those who were listening. */
  let audience: Listener[] | undefined;
  let outlet: Scope | undefined;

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

  const remove = (listener: Listener): void => {
    audience = undefined;
    parting('leave', [listener]);
    if (listeners.delete(listener) && !listeners.size) shut(outlet!);
  };

  const add: Add = (listener, isWanted) => {
    audience = undefined;
    listeners.add(listener);
    if (!outlet?.isOpen) {
      outlet = asDeepAs(
        listener,
        createScope((error) => notify('error')(outlet, error)),
      );
      outlet.isOpen = isWanted;
      runningIn(shared, outlet);
      run(connect, watched(shared, source, operators), outlet, notify('next'), notify('complete'));
    }
    return () => {
      listener.observer = undefined;
      remove(listener);
    };
  };

  const shared = listenable(add, valueName, errorName);
  return namedSource('pipe', shared);
}) as Chaining<'shared'>;

export default pipe;
