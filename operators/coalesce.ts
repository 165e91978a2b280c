import { addTo, flushTo, keepLatest } from '../src/engines/batching/batch.js';
import { needFunction, needReducer } from '../src/kernel/checks/checks.js';
import { maySeeSignal } from '../src/engines/inputs/maySeeSignal.js';
import { follow } from '../src/engines/inputs/promiseSource.js';
import type { Signal } from '../src/engines/inputs/types.js';
import type {
  AnyReducer,
  ArrayReducer,
  Folder,
  LatestReducer,
  Seeded,
} from '../src/kernel/protocol/reducerTypes.js';
import { toReducer } from '../src/kernel/protocol/toReducer.js';
import type { Operator, Reducer, Transducer } from '../src/kernel/protocol/types.js';
import { attempt } from '../src/kernel/runtime/attempt.js';
import { createScope, hold, shut, type Scope } from '../src/kernel/runtime/scope.js';
import { timed } from '../src/kernel/runtime/timed.js';

type Job<In, Out> = (value: In, signal: Signal) => Out;

interface Coalesce {
  <In, Out>(f: Job<In, Out>): Operator<In, Awaited<Out>>;
  <In, Out>(f: Job<In[], Out>, reducer: ArrayReducer): Operator<In, Awaited<Out>>;
  <In, Out>(f: Job<In, Out>, reducer: LatestReducer | undefined): Operator<In, Awaited<Out>>;
  <In, All, Out, F>(
    f: Job<All, Out>,
    reducer: Folder<In, All> & F & Seeded<F>,
  ): Operator<In, Awaited<Out>>;
  <In, All, Out, Acc>(f: Job<All, Out>, reducer: Reducer<In, All, Acc>): Operator<In, Awaited<Out>>;
}

/**
 * Runs a job, such as a save, never twice at once, and always once more for what came meanwhile.
 * That call gets the latest value, or with a reducer all of them, even after a failure. It emits
 * each result. The end waits for both calls.
 *
 *     input                   -a-b-c-----|
 *     coalesce(capitalIn(6))  -------A-----(C|)
 *
 * @example
 * flow(of('a', 'b', 'c'), coalesce(async (key) => key.toUpperCase())).subscribe(console.log);
 * // logs 'A', 'C'
 */
export const coalesce = ((f: Job<never, unknown>, given: AnyReducer = keepLatest): Transducer => {
  needFunction(f, 'coalesce');
  needReducer(given, 'coalesce');
  const reducer = toReducer(given);
  const call = async (value: unknown, signal?: Signal) => f(value as never, signal!);
  const needsSignal = maySeeSignal(f);
  return timed('coalesce', (emit, end, queued, output) => {
    const batch: unknown[] = [];
    let job: Scope | undefined;
    let ended = false;

    const advance = (): void => {
      if (!job) attempt(() => flushTo(begin, batch, reducer), output.raise);
      if (!job && ended) end();
    };
    const settle = (send: (outcome: unknown) => void) =>
      queued((outcome: unknown) => {
        job = undefined;
        send(outcome);
        advance();
      });
    const begin = (value: unknown): void => {
      // The reducer may have stopped the pipeline.
      if (!output.isOpen) return;
      job = createScope(output.raise);
      const controller = needsSignal ? new AbortController() : undefined;
      if (controller) hold(job, () => controller.abort());
      follow(call(value, controller?.signal), job, settle(emit), settle(output.raise));
    };
    return {
      onValue: (value) => {
        addTo(batch, reducer, value);
        advance();
      },
      onEnd: () => {
        ended = true;
        advance();
      },
      onRelease: () => {
        batch.pop();
        if (job) shut(job);
      },
      letGo: () => {
        if (job) shut(job);
        job = undefined;
      },
    };
  });
}) as Coalesce;

export default coalesce;
