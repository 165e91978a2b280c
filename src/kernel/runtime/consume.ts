import { watched } from '../aids/runs.js';
import type { Transducer } from '../protocol/types.js';
import type { Gate } from './gate.js';
import { report } from './report.js';
import { run } from './run.js';
import { createScope, shut } from './scope.js';
import type { Fail } from './attempt.js';
import type { Connect, Source } from './types.js';

/**
 * Runs a source for a consumer that cannot go on after a failure: the first one releases the
 * source, and so does an exception from `next`. Returns the function that leaves early.
 */
export const consume = <T>(
  source: Source<T>,
  operators: Transducer[],
  next: (value: T) => void,
  fail: Fail,
  end: () => void,
): (() => void) => {
  let hasFailed = false;
  const outlet = createScope((error) => {
    if (!outlet.isOpen) return report(error);
    hasFailed = true;
    shut(outlet);
    fail(error);
  });
  // A pipeline that gives all as it is attached runs on past its first failure, since that waits in
  // the queue. What else fails there would not have happened, had the consumer been able to leave.
  const connect: Connect<T> = (onValue, onFailure, onEnd, scope) => {
    const { connect, isProducer } = source['@@preactor'];
    const { queued, raise } = scope as Gate;
    const unlessFailed = queued((error: unknown) => {
      if (!hasFailed) raise(error);
    });
    let pass = isProducer ? onFailure : unlessFailed;
    connect(onValue, (error) => pass(error), onEnd, scope);
    pass = onFailure;
  };
  run(
    connect,
    watched('sink', source, operators),
    outlet,
    (_, value) => {
      next(value as T);
    },
    () => end(),
  );
  return () => shut(outlet);
};
