import { needCount } from '../src/checks/numbers.js';
import { needFunction } from '../src/checks/shapes.js';
import { promiseSource } from '../src/inputs/promiseSource.js';
import type { Signal } from '../src/inputs/types.js';
import type { Operator } from '../src/protocol/types.js';
import { createScope, hold, shut, type Scope } from '../src/runtime/scope.js';
import { timed } from '../src/runtime/timed.js';
import { createLine } from '../src/work/line.js';

/** One call of `f`. It can be delivered once it has settled. */
type Job = Scope & { deliver?: () => void };

/**
 * Emits the result of `f` for each value, awaited and in the order of the input; a failure keeps
 * its place too. At most `concurrency` are started and not yet emitted, and further values wait.
 * The end waits for all of them.
 *
 *     -a-b|     mapAsync(answer, 2), where a takes 5 and b takes 1
 *     ------(AB)|
 */
export const mapAsync = <In, Out>(
  f: (value: In, signal: Signal) => Out,
  concurrency: number = 1,
): Operator<In, Awaited<Out>> => {
  needFunction(f, 'mapAsync');
  needCount(concurrency, 'mapAsync', 'a concurrency', 1);
  return timed('mapAsync', (emit, end, queued, output) => {
    /** By their places in the input. */
    const jobs = new Map<number, Job>();
    let delivered = 0;
    let ended = false;

    const advance = (): void => {
      for (let job; (job = jobs.get(delivered))?.deliver;) {
        jobs.delete(delivered++);
        job.deliver();
      }
      onRoom();
      if (ended && !jobs.size) end();
    };

    const begin = (value: unknown): void => {
      const job: Job = createScope(output.raise);
      const controller = new AbortController();
      hold(job, () => controller.abort());
      jobs.set(delivered + jobs.size, job);
      const settle = (send: (outcome: unknown) => void) =>
        queued((outcome: unknown) => {
          job.deliver = () => send(outcome);
          advance();
        });
      const result = new Promise((resolve) => resolve(f(value as In, controller.signal)));
      promiseSource(result)['@@preactor'].connect(
        settle(emit),
        settle(output.raise),
        () => {},
        job,
      );
    };

    const { onValue, onRoom } = createLine(output, () => jobs.size < concurrency, begin);
    return {
      onValue,
      onEnd: () => {
        ended = true;
        advance();
      },
      onRelease: () => {
        jobs.forEach(shut);
        jobs.clear();
      },
    };
  }) as Operator<In, Awaited<Out>>;
};

export default mapAsync;
