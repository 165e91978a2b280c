import { watched, within } from '../../kernel/aids/runs.js';
import type { Transducer } from '../../kernel/protocol/types.js';
import { report } from '../../kernel/runtime/report.js';
import type { Gate, Outlet } from '../../kernel/runtime/gate.js';
import { run } from '../../kernel/runtime/run.js';
import { createScope, hold, shut } from '../../kernel/runtime/scope.js';
import { seeingRun } from '../../kernel/watching/seam.js';
import { traceFailures } from '../../kernel/watching/traceFailures.js';
import type { Connect } from '../../kernel/runtime/types.js';
import type { Pullable } from '../inputs/cursor.js';
import { createClosings } from './closings.js';
import { createDemand, createStretch } from './demand.js';
import { pace } from './pace.js';
import { readOnDemand } from './readOnDemand.js';

/** A run that reads its input only while somebody waits for output, and no value waits for room. */
export interface PacedRun<T> {
  /** Set if it is the inner work of another loop, which makes its input an inner one too. */
  isInner?: boolean;
  launch: (operator: Transducer) => void;
  /** Waits for output, and takes all there is. At the end it gives none, or the first failure. */
  nextValues: () => Promise<T[] | undefined>;
  /** Stops the run, and waits for its inputs to close. Only the first call hears how that went. */
  leaveRun: () => Promise<unknown>;
}

export const createPacedRun = <T>(input: Pullable): PacedRun<T> => {
  const read = readOnDemand(input);
  const output: T[] = [];
  const failures: unknown[] = [];
  let opened = false;
  let left = false;
  /** Set while the consumer waits. */
  let wakeConsumer: (() => void) | undefined;

  const consumer = createStretch();
  const demand = createDemand(consumer);
  demand.addBacklog(consumer, 1);
  const answer = (): void => {
    if (!wakeConsumer) return;
    demand.addBacklog(consumer, 1);
    wakeConsumer();
    wakeConsumer = undefined;
  };

  const connect: Connect<unknown> = (next, fail, end, scope) => {
    opened = true;
    within(scope, (input as { ownLoop?: object }).ownLoop);
    const close = read(next, fail, end, () => demand.waitAt(front(), scope));
    hold(scope, () => closings.add(close(report, paced.isInner)));
  };

  const keep = (_: unknown, value: unknown): void => {
    output.push(value as T);
    answer();
  };

  const outlet: Outlet = {
    ...createScope(report),
    // The run ends where the failure arose, so that later operators still deliver what they hold.
    raise: (error, origin = outlet as Gate) => {
      if (left) return report(error);
      failures.push(error);
      shut(origin);
      if (!outlet.isOpen) answer();
    },
  };
  const closings = createClosings(outlet);
  const front = pace(outlet, demand, closings.onClose, consumer);

  const paced: PacedRun<T> = {
    launch: (operator) =>
      run(
        connect,
        watched('iterateAsync', undefined, [operator, seeingRun(traceFailures)]),
        outlet,
        keep,
        answer,
      ),
    nextValues: async () => {
      if (outlet.isOpen && !output.length) {
        await new Promise<void>((resolve) => {
          wakeConsumer = resolve;
          demand.addBacklog(consumer, -1);
        });
      }
      if (left) return;
      if (output.length) return output.splice(0);
      if (failures.length) throw failures[0];
    },
    leaveRun: async () => {
      left = true;
      shut(outlet);
      // An input that was never read is opened, to be closed.
      if (!opened) connect(answer, answer, answer, outlet);
      answer();
      return closings.finish();
    },
  };
  return paced;
};
