import { needCount } from '../src/kernel/checks/numbers.js';
import { needFunction } from '../src/kernel/checks/checks.js';
import { maySeeSignal } from '../src/engines/inputs/maySeeSignal.js';
import { follow } from '../src/engines/inputs/promiseSource.js';
import type { Signal } from '../src/engines/inputs/types.js';
import type { Operator } from '../src/kernel/protocol/types.js';
import { createFifo, dequeue, enqueue, lengthOf, oldestOf } from '../src/kernel/runtime/fifo.js';
import { createScope, hold, shut, type Scope } from '../src/kernel/runtime/scope.js';
import { timed } from '../src/kernel/runtime/timed.js';
import { createBacklog } from '../src/engines/work/backlog.js';

/** One call of `f`. It can be delivered once it has settled. */
type Job = Scope & { deliver?: () => void };

/**
 * Calls an async function for each value, and emits the results in the order of the input. A
 * failure keeps its place too. At most `concurrency` are started and not yet emitted, and further
 * values wait. The end waits for all of them.
 *
 *     input                                   -a-b|
 *     mapAsync(capitalIn({ a: 5, b: 1 }), 2)  ------(AB|)
 *
 * @rxjs `concatMap`, where the callback returns a promise
 * @example
 * flow(of('a', 'b'), mapAsync(async (key) => key.toUpperCase(), 4)).subscribe(console.log);
 * // logs 'A', 'B'
 */
export const mapAsync = <In, Out>(
  f: (value: In, signal: Signal) => Out,
  concurrency: number = 1,
): Operator<In, Awaited<Out>> => {
  needFunction(f, 'mapAsync');
  needCount(concurrency, 'mapAsync', 'a concurrency', 1);
  // Apart from the job's closures, which would keep the value for as long as they live.
  const call = async (value: In, signal?: Signal): Promise<Out> => f(value, signal!);
  const needsSignal = maySeeSignal(f);
  return timed('mapAsync', (emit, end, queued, output) => {
    const jobs = createFifo<Job>();
    let ended = false;

    const advance = (): void => {
      while (oldestOf(jobs)?.deliver) dequeue(jobs).deliver!();
      onRoom();
      if (ended && !lengthOf(jobs)) end();
    };

    const begin = (value: unknown): void => {
      const job: Job = createScope(output.raise);
      const controller = needsSignal ? new AbortController() : undefined;
      if (controller) hold(job, () => controller.abort());
      enqueue(jobs, job);
      const settle = (send: (outcome: unknown) => void) =>
        queued((outcome: unknown) => {
          job.deliver = () => send(outcome);
          advance();
        });
      follow(call(value as In, controller?.signal), job, settle(emit), settle(output.raise));
    };

    const { onValue, onRoom } = createBacklog(output, () => lengthOf(jobs) < concurrency, begin);
    return {
      onValue,
      onEnd: () => {
        ended = true;
        advance();
      },
      onRelease: () => {
        while (lengthOf(jobs)) shut(dequeue(jobs));
      },
    };
  }) as Operator<In, Awaited<Out>>;
};

export default mapAsync;
