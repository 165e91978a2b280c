import { useEffect, useMemo, useState } from 'react';
import { planning, within } from '../../kernel/aids/runs.js';
import { need, needFunction, needSource } from '../../kernel/checks/checks.js';
import { flow } from '../../kernel/runtime/flow.js';
import type { Source } from '../../kernel/runtime/types.js';
import { handOver } from '../handover.js';

/** What one run gave. Its `era` tells whether that run is still the current one. */
interface Outcome<T> {
  era: object;
  value: T;
}

/**
 * Renders the latest value of the source that `make` returns, or `initial` before its first. `make`
 * is called in an effect, so never on a server. A change of `deps` starts afresh. A failure goes to
 * the error boundary.
 *
 * @example
 * const seconds = useSource(() => flow(interval(1000), map((n) => n + 1)), 0); // 0, 1, 2…
 */
export const useSource = <T, Initial = T>(
  make: () => Source<T>,
  initial: Initial,
  deps: readonly unknown[] = [],
): T | Initial => {
  needFunction(make, 'useSource');
  need(Array.isArray(deps), 'useSource', 'an array of deps');
  const era = useMemo(() => ({}), deps);
  planning('useSource', era);
  const [latest, setLatest] = useState<Outcome<T>>();
  const [failure, setFailure] = useState<Outcome<unknown>>();

  useEffect(() => {
    handOver();
    const source = make();
    needSource(source, 'useSource');
    return flow(source).subscribe(
      within(era, {
        next: (value) => setLatest({ era, value }),
        error: (value) => setFailure((first) => (first?.era === era ? first : { era, value })),
      }),
    );
  }, [era]);

  if (failure?.era === era) throw failure.value;
  return latest?.era === era ? latest.value : initial;
};
