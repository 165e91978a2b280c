import { planning, within } from '../kernel/aids/runs.js';
import { need, needFunction, needSource } from '../kernel/checks/checks.js';
import { flow } from '../kernel/runtime/flow.js';
import type { Source } from '../kernel/runtime/types.js';
import { needComponent } from './checks.js';
import { handOver } from './handover.js';
import type { UseEffect, UseMemo, UseSource, UseState } from './types.js';

/** What one run gave. Its `era` tells whether that run is still the current one. */
interface Outcome<T> {
  era: object;
  value: T;
}

/** Gives `useSource` on a framework's own hooks. */
export const useSourceOn = (
  useEffect: UseEffect,
  useMemo: UseMemo,
  useState: UseState,
): UseSource => {
  // It has its name for stacks, and for the framework's own tools.
  const useSource = <T, Initial = T>(
    make: () => Source<T>,
    initial: Initial,
    deps: readonly unknown[] = [],
  ): T | Initial => {
    needFunction(make, 'useSource');
    need(Array.isArray(deps), 'useSource', 'an array of deps');
    needComponent('useSource', useState);
    const era = useMemo(() => ({}), deps);
    planning('useSource', era);
    const [latest, setLatest] = useState<Outcome<T> | undefined>();
    const [failure, setFailure] = useState<Outcome<unknown> | undefined>();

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
  return useSource;
};
