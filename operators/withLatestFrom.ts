import { needSources } from '../src/checks/shapes.js';
import type { ValuesOf } from '../src/inputs/types.js';
import type { Stage, Transformer } from '../src/protocol/types.js';
import { listenAside } from '../src/runtime/listenAside.js';
import { timed } from '../src/runtime/timed.js';
import type { Source } from '../src/runtime/types.js';

type Joining<Latest extends unknown[]> = <T>(
  next: Transformer<unknown>,
  input?: [T],
) => Stage<T, [T, ...Latest]>;

/**
 * Emits `[value, ...latest]` for each value, once all of `sources` have given one. They are
 * attached before the main source, and their ends end nothing. The end passes through.
 *
 *     -a---b-----c-----|
 *     ---1-----2|          the other source
 *     -----[b,1]-[c,2]-|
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
