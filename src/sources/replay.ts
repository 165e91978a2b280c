import { namedSource } from '../kernel/aids/naming.js';
import { needCount } from '../kernel/checks/numbers.js';
import { needSource } from '../kernel/checks/checks.js';
import { partOf } from '../engines/combining/partOf.js';
import { attach } from '../kernel/runtime/attach.js';
import { hold, shut } from '../kernel/runtime/scope.js';
import type { Name, Preactor, Source } from '../kernel/runtime/types.js';
import { createFedPipeline, type FedPipeline } from '../engines/feeding/fedPipeline.js';
import { createRecent } from '../engines/feeding/recent.js';

/**
 * Shares one run of `source`, and gives a late listener its last `n` values first. If the run ends
 * with no failure, they are kept for good, as in a cache. Otherwise the next listener starts
 * afresh.
 *
 * @rxjs `shareReplay`, with `refCount: true`
 * @example
 * let loads = 0;
 * const settings = replay(defer(async () => ++loads));
 * await toPromise(settings); // → 1
 * await toPromise(settings); // → 1
 */
export const replay = <T, N extends Name = Name, E extends Name = Name>(
  source: Source<T, N, E>,
  n: number = 1,
): Preactor<T, N, E> => {
  needSource(source, 'replay');
  needCount(n, 'replay', 'a count', 0);
  const { valueName, errorName } = source['@@preactor'];
  let recent = createRecent<T>(n);
  const fed: FedPipeline<T> = createFedPipeline({
    valueName,
    errorName,
    recall: () => recent.recall(),
    onStart: (gate, endRun) => {
      let failed = false;
      let kept = false;
      const part = partOf(gate, gate.queued(gate.raise));
      hold(gate, () => {
        if (!kept) recent = createRecent(n);
        shut(part);
      });
      const next = (value: T): void => {
        recent.remember(value);
        fed.next(value);
      };
      const fail = (error: unknown): void => {
        failed = true;
        fed.error(error);
      };
      attach(source, part, next, fail, () => {
        kept = !failed;
        if (kept) fed.complete();
        else endRun();
      });
    },
  });
  return namedSource('replay', fed.pipeline);
};

export default replay;
