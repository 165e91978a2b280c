import { namedSource } from '../kernel/aids/naming.js';
import { needSources } from '../kernel/checks/checks.js';
import { partsInTurn } from '../engines/combining/partOf.js';
import type { ValueOf } from '../engines/inputs/types.js';
import { attach } from '../kernel/runtime/attach.js';
import type { Gate } from '../kernel/runtime/gate.js';
import { sourceOf } from '../kernel/runtime/source.js';
import type { Source } from '../kernel/runtime/types.js';

/**
 * Follows each of `sources` in turn. It listens to one only when the one before has ended.
 *
 *     one               -a-b|
 *     two               --c|
 *     concat(one, two)  -a-b--c|
 *
 * @rxjs `concat`
 * @example
 * flow(concat(timer(100), of('done'))).subscribe(console.log); // logs 0, 'done'
 */
export const concat = <Sources extends Source<unknown>[]>(
  ...sources: Sources
): Source<ValueOf<Sources[number]>, 'data', 'error'> => {
  needSources(sources, 'concat');
  return namedSource(
    'concat',
    sourceOf((next, fail, end, whole) => {
      const nextPart = partsInTurn(whole, fail);
      const { queued } = whole as Partial<Gate>;
      let index = 0;
      const advance = (): void => {
        while (whole.isOpen) {
          if (index === sources.length) return end();
          const part = nextPart();
          let attached = false;
          attach(sources[index++] as Source<never>, part, next, fail, () => {
            if (attached) advance();
          });
          attached = true;
          if (part.isOpen) return;
          // It ended as it was attached. Its values may still wait in the pipeline's queue, and may
          // stop the pipeline before the next source is wanted.
          if (queued) return queued(advance)();
        }
      };
      advance();
    }),
  );
};

export default concat;
