import type { Fail } from '../runtime/gate.js';
import type { Connect } from '../runtime/types.js';
import { attempt } from './attempt.js';

/**
 * Listens to a source that feeds a pipeline from the side. It is released at its end or by the
 * function returned, and is not heard after that. Events go straight on, with no queue of their
 * own, so that they keep their order in the pipeline's.
 */
export const attach = <T>(
  connect: Connect<T>,
  next: (value: T) => void,
  fail: Fail,
  end: () => void,
  failCleanup: Fail,
): (() => void) => {
  let open = true;
  const releases: (() => void)[] = [];
  const leave = (): void => {
    open = false;
    releases.splice(0).map((task) => attempt(task, failCleanup));
  };
  const ifOpen =
    <V = void>(task: (value: V) => void) =>
    (value: V): void => {
      if (open) task(value);
    };
  releases.push(
    connect(
      ifOpen(next),
      ifOpen(fail),
      ifOpen(() => {
        leave();
        end();
      }),
    ),
  );
  // It may have ended while it was being attached.
  if (!open) leave();
  return leave;
};
