import { attempt, type Fail } from '../../kernel/runtime/attempt.js';
import type { Gate } from '../../kernel/runtime/gate.js';
import { pipe } from '../../kernel/runtime/pipe.js';
import { report } from '../../kernel/runtime/report.js';
import type { Connect, Listener, Name, Preactor } from '../../kernel/runtime/types.js';

/** A pipeline that is fed by hand, and whose every new listener first gets some earlier values. */
export interface FedPipeline<T> {
  pipeline: Preactor<T, never, never>;
  next: (value: T) => void;
  error: Fail;
  /** Ends it for good: a later listener gets the earlier values, and then the end. */
  complete: () => void;
  isHeard: () => boolean;
}

interface FedOptions<T> {
  /** The values that a listener who comes now gets first. They include any still on their way. */
  recall: () => T[];
  /** Called when the first listener comes, with the gate and the end of that run. */
  onStart?: (gate: Gate, end: () => void) => void;
  valueName?: Name;
  errorName?: Name;
}

export const createFedPipeline = <T>({
  recall,
  onStart,
  valueName,
  errorName,
}: FedOptions<T>): FedPipeline<T> => {
  /** The latest run. Its gate ignores values and the end once it has shut. */
  let latest: { next: (value: T) => void; fail: Fail; end: () => void; gate: Gate } | undefined;
  let ended = false;

  const connect: Connect<T> = (next, fail, end, scope) => {
    latest = { next, fail, end, gate: scope as Gate };
    for (const value of recall()) next(value);
    if (ended) end();
    else onStart?.(latest.gate, end);
  };
  const isHeard = (): boolean => !!latest?.gate.isOpen;

  // The values in the run's queue were sent before this listener came, and `recall` has covered
  // them. So it is deaf to all but the end until the queue has got as far as its coming.
  const onLateListener = (listener: Listener): void => {
    const { observer, receiver = observer } = listener;
    const earlier = recall();
    const greet = (): void => {
      for (const value of earlier.splice(0)) {
        if (listener.observer && observer!.next)
          attempt(observer!.next.bind(receiver), report, value);
      }
    };
    listener.observer = {
      complete: () => {
        if (observer!.complete) observer!.complete();
      },
    };
    latest!.gate.queued(() => {
      listener.observer &&= observer;
      greet();
    })();
    // If that has to wait, the earlier values do not.
    greet();
  };

  return {
    pipeline: pipe({ '@@preactor': { connect, onLateListener, valueName, errorName } }) as never,
    next: (value) => {
      if (!ended) latest?.next(value);
    },
    error: (error) => {
      if (!ended) (isHeard() ? latest!.fail : report)(error);
    },
    complete: () => {
      ended = true;
      latest?.end();
    },
    isHeard,
  };
};
