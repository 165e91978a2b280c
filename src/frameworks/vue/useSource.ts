import { shallowRef, watch, type ShallowRef } from 'vue';
import { planning, within } from '../../kernel/aids/runs.js';
import { needFunction, needSource } from '../../kernel/checks/checks.js';
import { flow } from '../../kernel/runtime/flow.js';
import type { Source } from '../../kernel/runtime/types.js';
import { apart } from './apart.js';
import { needScope } from './checks.js';
import { refWhileShown } from './refWhileShown.js';

/**
 * Gives the latest value of the source that `make` returns as a read-only ref, or `initial` before
 * its first. It listens while the component is shown, so never on a server. It starts afresh when a
 * ref that `make` has read changes. A failure goes to Vue's error handling.
 *
 * @example
 * import { useSource } from 'preactor/vue';
 * const setup = () => ({ seconds: useSource(() => interval(1000), 0) }); // 0, 1, 2…
 */
export const useSource = <T, Initial = T>(
  make: () => Source<T>,
  initial: Initial,
): Readonly<ShallowRef<T | Initial>> => {
  needScope('useSource');
  needFunction(make, 'useSource');

  // Vue handles what a watcher throws, on behalf of the component that has made it.
  const failure = shallowRef<[error: unknown]>();
  const fail = (error: unknown): unknown => (failure.value = [error]);
  watch(
    failure,
    (box) => {
      throw box![0];
    },
    { flush: 'sync' },
  );

  planning('useSource', failure);

  /** The source is in an array of its own, so that the same one starts afresh too. */
  const prepare = (): Source<T>[] => {
    try {
      const source = make();
      needSource(source, 'useSource');
      return [source];
    } catch (error) {
      fail(error);
      return [];
    }
  };

  let hasShown = false;
  return refWhileShown<T | Initial>(initial, (show) => {
    const next = (value: T): void => {
      hasShown = true;
      show(value);
    };
    return apart(() =>
      watch(
        prepare,
        ([source], _, onCleanup) => {
          if (hasShown) show(initial);
          hasShown = false;
          if (source) onCleanup(flow(source).subscribe(within(failure, { next, error: fail })));
        },
        { immediate: true },
      ),
    );
  });
};
