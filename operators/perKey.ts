import { warnOfUnknown } from '../src/kernel/aids/warn.js';
import { needDuration } from '../src/kernel/checks/numbers.js';
import { needFlag, needFunctions, needOptions } from '../src/kernel/checks/checks.js';
import type { Operator, Slot, Transducer } from '../src/kernel/protocol/types.js';
import { shut } from '../src/kernel/runtime/scope.js';
import { timed } from '../src/kernel/runtime/timed.js';
import { startTimer, type Timer } from '../src/engines/time/timer.js';
import { createKeyedInput, type KeyedInput } from '../src/engines/work/keyedInput.js';
import { createKeyRuns } from '../src/engines/work/keyRuns.js';
import type { PerKeyOptions } from '../src/kernel/protocol/optionTypes.js';

/**
 * Runs `operator` separately for each `key(value)`, as for a debounce for each file, and merges
 * what comes out. With `idle`, a key that has gone quiet is ended and forgotten. The end ends every
 * key, and waits for all.
 *
 *     input                           -a-b-A---------|
 *     perKey(lowerCase, debounce(7))  ----------b-A--|
 *
 * @rxjs `groupBy`, followed by `mergeMap`
 * @example
 * flow(of('a1', 'b1', 'a2'), perKey((id) => id[0], first)).subscribe(console.log);
 * // logs 'a1', 'b1'
 */
export const perKey = <In extends Keyed, Out, Keyed = In>(
  key: (value: Keyed) => unknown,
  operator: Slot<In, Out>,
  options: PerKeyOptions = {},
): Operator<In, Out> => {
  needFunctions([key, operator], 'perKey');
  needOptions(options, 'perKey');
  warnOfUnknown('perKey', options, ['idle', 'unref']);
  const { idle, unref = false } = options;
  if (idle !== undefined) needDuration(idle, 'perKey');
  needFlag(unref, 'perKey');
  return timed('perKey', (emit, end, queued, output) => {
    const endIfDone = (): void => {
      if (ended && !inputs.size && !runs.running.size) end();
    };
    const runs = createKeyRuns(operator as Transducer, emit, output, endIfDone);
    const { onBacklog } = output.ownRun.outlet;
    const inputs = new Map<unknown, KeyedInput>();
    /** The keys that have had a value since they were last ended, with their idle timers. */
    const active = new Map<unknown, Timer | undefined>();
    let ended = false;

    const addInput = (name: unknown): void => {
      const forget = (): void => {
        inputs.delete(name);
        endIfDone();
      };
      inputs.set(name, createKeyedInput(runs, output, onBacklog, forget));
    };
    const endKey = (name: unknown): void => {
      clearTimeout(active.get(name));
      active.delete(name);
      inputs.get(name)!.endRun();
    };
    return {
      onValue: (value) => {
        const name = key(value as In);
        // `key` may have stopped the pipeline.
        if (!output.isOpen) return;
        if (!inputs.has(name)) addInput(name);
        clearTimeout(active.get(name));
        active.set(
          name,
          idle === undefined
            ? idle
            : startTimer(
                queued(() => endKey(name)),
                idle,
                unref,
              ),
        );
        inputs.get(name)!.onValue(value);
        runs.catchUp();
      },
      onEnd: () => {
        ended = true;
        endIfDone();
        for (const name of active.keys()) endKey(name);
      },
      onRelease: () => {
        for (const timer of active.values()) clearTimeout(timer);
        for (const input of inputs.values()) input.clear();
        active.clear();
        inputs.clear();
        runs.running.forEach(shut);
      },
    };
  }) as Operator<In, Out>;
};

export default perKey;
