import { namedSource } from '../kernel/aids/naming.js';
import { needSources } from '../kernel/checks/checks.js';
import { partsAtOnce } from '../engines/combining/partOf.js';
import type { ValueOf } from '../engines/inputs/types.js';
import { attach } from '../kernel/runtime/attach.js';
import { shut } from '../kernel/runtime/scope.js';
import { sourceOf } from '../kernel/runtime/source.js';
import type { Source } from '../kernel/runtime/types.js';

/**
 * Follows whichever of `sources` first gives a value, fails or ends, and lets the others go.
 *
 *     slow               ---a-b|
 *     quick              -1-----2|
 *     race(slow, quick)  -1-----2|
 *
 * @rxjs `race`
 * @example
 * flow(race(timer(100), of('now'))).subscribe(console.log); // logs 'now'
 */
export const race = <Sources extends Source<unknown>[]>(
  ...sources: Sources
): Source<ValueOf<Sources[number]>, 'data', 'error'> => {
  needSources(sources, 'race');
  return namedSource(
    'race',
    sourceOf((next, fail, end, whole) => {
      const parts = partsAtOnce(whole, fail, sources);
      let decided = false;
      parts.forEach((part, index) => {
        const winning =
          <T = void>(listener: (value: T) => void) =>
          (value: T): void => {
            if (!decided) {
              decided = true;
              const losers = parts.filter((other) => other !== part);
              // All are silenced first, since one's cleanup may make another emit.
              for (const loser of losers) loser.isOpen = false;
              losers.forEach(shut);
            }
            listener(value);
          };
        if (decided) return;
        attach(sources[index] as Source<never>, part, winning(next), winning(fail), winning(end));
      });
    }),
  );
};

export default race;
