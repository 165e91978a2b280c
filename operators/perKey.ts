import { needDuration } from '../src/checks/numbers.js';
import { needFlag, needFunctions, needOptions } from '../src/checks/shapes.js';
import type { Operator, Slot, Transducer } from '../src/protocol/types.js';
import { timed } from '../src/runtime/timed.js';
import { startTimer, type Timer } from '../src/time/timer.js';
import { createKeyRuns, type KeyRun } from '../src/work/keyRuns.js';

interface PerKeyOptions {
  /** A key is ended and forgotten after this many ms without a value. */
  idle?: number;
  unref?: boolean;
}

/**
 * Runs `operator` apart for each `key(value)`, and merges the outputs. A key that has stopped stays
 * stopped until it is forgotten. The end ends every key, and waits for all.
 *
 *     -a1-b1-a2------|  perKey(letter, debounce(7))
 *     -----------b1-a2|
 */
export const perKey = <In extends Keyed, Out, Keyed = In>(
  key: (value: Keyed) => unknown,
  operator: Slot<In, Out>,
  options: PerKeyOptions = {},
): Operator<In, Out> => {
  needFunctions([key, operator], 'perKey');
  needOptions(options, 'perKey');
  const { idle, unref = false } = options;
  if (idle !== undefined) needDuration(idle, 'perKey');
  needFlag(unref, 'perKey');
  return timed('perKey', (emit, end, queued, output) => {
    const runs = createKeyRuns(operator as Transducer, emit, end, output);
    const byKey = new Map<unknown, KeyRun & { timer?: Timer }>();
    const forget = (name: unknown): void => {
      const keyRun = byKey.get(name)!;
      byKey.delete(name);
      clearTimeout(keyRun.timer);
      keyRun.finish?.();
    };
    return {
      onValue: (value) => {
        const name = key(value as In);
        // `key` may have stopped the pipeline.
        if (!output.isOpen) return;
        if (!byKey.has(name)) byKey.set(name, runs.startRun());
        const keyRun = byKey.get(name)!;
        if (idle !== undefined && output.isOpen) {
          clearTimeout(keyRun.timer);
          keyRun.timer = startTimer(
            queued(() => forget(name)),
            idle,
            unref,
          );
        }
        keyRun.feed?.(value);
        runs.catchUp();
      },
      onEnd: () => {
        for (const name of byKey.keys()) forget(name);
        runs.endWhenDone();
      },
      onRelease: () => {
        for (const { timer } of byKey.values()) clearTimeout(timer);
        byKey.clear();
        runs.abortAll();
      },
    };
  }) as Operator<In, Out>;
};

export default perKey;
