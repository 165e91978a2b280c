import { warnOfText } from '../../kernel/aids/results.js';
import { needFunction } from '../../kernel/checks/checks.js';
import { asSource } from '../inputs/asSource.js';
import type { Input, ValueOf } from '../inputs/types.js';
import type { TimedName } from '../../kernel/protocol/traits.js';
import type { Operator, Transducer } from '../../kernel/protocol/types.js';
import { timed } from '../../kernel/runtime/timed.js';
import type { Open, Project } from './innerWork.js';
import { itemsTasks } from './items.js';
import type { PolicyFor } from './policies.js';
import { working } from './working.js';

export type Flattening = <In, Work extends Input<unknown>>(
  project: Project<In, Work>,
) => Operator<In, ValueOf<Work>>;

/**
 * Makes an operator whose work is anything that `from` takes. With `givesWay`, the rest of an
 * iterable waits for a new value.
 */
export const flattening = (
  name: TimedName,
  project: Project<never, unknown>,
  policyFor: PolicyFor,
  givesWay?: boolean,
): Transducer => {
  needFunction(project, name);
  return timed(name, (emit, end, queued, output) => {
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
    const hooks = working(project, policyFor, open, emit, end, output);
    const onValue = (value: unknown): void => {
      if (postponed.length) onceHeard(() => onValue(value));
      else if (output.isOpen) hooks.onValue(value);
    };
    return {
      ...hooks,
      onValue,
      onEnd: () => {
        catchUp();
        hooks.onEnd();
      },
    };
  });
};
