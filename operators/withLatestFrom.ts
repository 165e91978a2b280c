import { needSources } from '../src/kernel/checks/checks.js';
import type { ValuesOf } from '../src/engines/inputs/types.js';
import type { Stage, Transformer } from '../src/kernel/protocol/types.js';
import { listenAside } from '../src/kernel/runtime/listenAside.js';
import { timed } from '../src/kernel/runtime/timed.js';
import type { Source } from '../src/kernel/runtime/types.js';

type Joining<Latest extends unknown[]> = <T>(
  next: Transformer<unknown>,
  input?: [T],
) => Stage<T, [T, ...Latest]>;

/**
 * Pairs each value with the latest of other `sources`, as `[value, ...latest]`. A value that comes
 * before they all have one is dropped. Their ends end nothing. The end passes through.
 *
 *     input                  -a---b        ---c        -|
 *     other                  ---1--        -2|
 *     withLatestFrom(other)  -----<["b",1]>---<["c",2]>-|
 *
 * @rxjs `withLatestFrom`
 * @example
 * flow(of('a', 'b'), withLatestFrom(store(1))).subscribe(console.log);
 * // logs ['a', 1], ['b', 1]
 */
export const withLatestFrom = <Sources extends Source<unknown>[]>(
  ...sources: Sources
): Joining<ValuesOf<Sources>> => {
  needSources(sources, 'withLatestFrom');
  return timed('withLatestFrom', (emit, end, queued, output) => {
    const latest = new Map<number, unknown>();
    sources.forEach((source, i) =>
      listenAside(
        source,
        output,
        queued((value) => latest.set(i, value)),
      ),
    );
    return {
      onValue: (value) => {
        if (latest.size === sources.length) emit([value, ...sources.map((_, i) => latest.get(i))]);
      },
      onEnd: end,
      onRelease: () => latest.clear(),
    };
  }) as Joining<ValuesOf<Sources>>;
};

export default withLatestFrom;
