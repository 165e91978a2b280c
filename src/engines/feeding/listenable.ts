import { asDeepAs } from '../../kernel/aids/depth.js';
import { joiningShared, subscribing } from '../../kernel/aids/listeners.js';
import { startingFor } from '../../kernel/aids/runs.js';
import { needObserver } from '../../kernel/checks/checks.js';
import { toObserver } from '../../kernel/runtime/tell.js';
import type { Flow, Listener, Name } from '../../kernel/runtime/types.js';

/** Adds a listener, and gives the way to leave. With `isWanted` false, it is about to leave. */
export type Add = (listener: Listener, isWanted: boolean) => () => void;

/** The outside of a `pipe`, a `subject` or a `replay` of `preactor/mini`: a source with `subscribe`. */
export const listenable = (add: Add, valueName?: Name, errorName?: Name): Flow<unknown> => {
  const shared: Flow<unknown> = {
    '@@preactor': {
      connect: (next, error, complete, scope) => {
        startingFor(scope);
        const leave = add(asDeepAs(scope, { observer: { next, error, complete } }), scope.isOpen);
        // Not `hold`, which would bring all of a scope's machinery into a program with no pipeline.
        if (scope.isOpen) scope.releases.push(leave);
        else leave();
      },
      valueName,
      errorName,
    },
    subscribe: (observer = {}, ...extras: unknown[]) => {
      needObserver(observer);
      subscribing(observer, extras);
      return add(joiningShared(shared, { observer: toObserver(observer) }), true);
    },
  };
  return shared;
};
