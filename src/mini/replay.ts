import { createFedListeners, type FedListeners } from '../engines/feeding/fedListeners.js';
import { listenable, type Add } from '../engines/feeding/listenable.js';
import { asDeepAs } from '../kernel/aids/depth.js';
import { namedSource } from '../kernel/aids/naming.js';
import { forNewListener } from '../kernel/aids/runs.js';
import { needSource } from '../kernel/checks/checks.js';
import { needCount } from '../kernel/checks/numbers.js';
import { attach } from '../kernel/runtime/attach.js';
import { createScope, shut } from '../kernel/runtime/scope.js';
import type { Listener, Name, Shared, Source } from '../kernel/runtime/types.js';

/**
 * Shares one run of `source`, and gives a late listener its last `n` values first.
 *
 * Unlike the root's, it is no emitter: it has `subscribe`, but no `on`, `once`, `off` or `dispose`.
 *
 * @example
 * let loads = 0;
 * const settings = replay(defer(async () => ++loads));
 * await toPromise(settings); // → 1
 * await toPromise(settings); // → 1
 */
export const replay = <T, N extends Name = Name, E extends Name = Name>(
  source: Source<T, N, E>,
  n: number = 1,
): Shared<T, N, E> => {
  needSource(source, 'replay');
  needCount(n, 'replay', 'a count', 0);
  const { valueName, errorName } = source['@@preactor'];
  /** Each run has its own. One that has ended with no failure stays for good. */
  let current: FedListeners | undefined;

  const open = (first: Listener, isWanted: boolean): FedListeners => {
    const fed: FedListeners = createFedListeners(n, () => {
      let failed = false;
      let kept = false;
      let isAttached = false;
      const scope = forNewListener(asDeepAs(first, createScope(fed.error)));
      scope.isOpen = isWanted;
      const fail = (error: unknown): void => {
        failed = true;
        fed.error(error);
      };
      attach(source, scope, fed.next, fail, () => {
        kept = !failed;
        if (isAttached) fed.complete();
      });
      isAttached = true;
      // An end waits until now, since a cleanup comes after it, and its failure must be heard.
      if (!scope.isOpen) fed.complete();
      return () => {
        if (!kept) current = undefined;
        shut(scope);
      };
    });
    return fed;
  };

  const add: Add = (listener, isWanted) => (current ??= open(listener, isWanted)).add(listener);
  return namedSource('replay', listenable(add, valueName, errorName)) as Shared<T, N, E>;
};

export default replay;
