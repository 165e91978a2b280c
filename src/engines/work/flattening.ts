import { warnOfText } from '../../kernel/aids/results.js';
import { needFunction } from '../../kernel/checks/checks.js';
import { asSource } from '../inputs/asSource.js';
import type { Input, ValueOf } from '../inputs/types.js';
import type { TimedName } from '../../kernel/protocol/traits.js';
import type { Operator, Transducer } from '../../kernel/protocol/types.js';
import type { Gate } from '../../kernel/runtime/gate.js';
import { timed, type Emit, type Timed } from '../../kernel/runtime/timed.js';
import { createInnerWork, type InnerWork, type Open, type Project } from './innerWork.js';
import { itemsTasks } from './items.js';

export type Flattening = <In, Work extends Input<unknown>>(
  project: Project<In, Work>,
) => Operator<In, ValueOf<Work>>;

/** When an operator begins work. */
export interface Policy extends Pick<Timed, 'onValue' | 'onFailure' | 'isUnlimited'> {
  /** Some work has finished, so there may be room for more. */
  onRoom?: () => void;
}

/**
 * The mechanism of the operators whose callback returns work. They differ only in their policy, and
 * in whether an iterable `givesWay` to a new value. The end waits for all work.
 */
export const flattening = (
  name: TimedName,
  project: Project<never, unknown>,
  policyFor: (work: InnerWork, output: Gate, emit: Emit) => Policy,
  givesWay?: boolean,
): Transducer => {
  needFunction(project, name);
  return timed(name, (emit, end, queued, output) => {
    let ended = false;
    const advance = (): void => {
      policy.onRoom?.();
      if (ended && !work.running.size) end();
    };

    // In `.on('error', …).on('data', …)` the run starts before anybody takes its values. An iterable
    // that comes then waits for a microtask, or for a later value or the end if that comes sooner.
    const { outlet } = output.ownRun;
    const postponed: (() => void)[] = [];
    const catchUp = (): void => {
      outlet.awaitsListener = false;
      for (const task of postponed.splice(0)) task();
    };
    const onceHeard = (task: () => void): void => {
      postponed.push(task);
      if (outlet.awaitsListener) void Promise.resolve().then(queued(catchUp));
      else catchUp();
    };

    const taskFor = itemsTasks(output, givesWay);
    const pacedSource = outlet.paceWork?.(output);
    const open: Open = (given, ...rest) => {
      warnOfText(name, given);
      return pacedSource?.(given) ?? asSource(given, name) ?? onceHeard(taskFor(given, ...rest));
    };
    const work = createInnerWork(project, output, open, advance);
    const policy = policyFor(work, output, emit);
    const onValue = (value: unknown): void => {
      if (postponed.length) onceHeard(() => onValue(value));
      else if (output.isOpen) policy.onValue(value);
    };
    return {
      ...policy,
      onValue,
      onEnd: () => {
        catchUp();
        ended = true;
        advance();
      },
      onRelease: work.abortAll,
    };
  });
};
