import { goingDeeper } from '../../kernel/aids/depth.js';
import { within } from '../../kernel/aids/runs.js';
import { keepCause } from '../../kernel/aids/stacks.js';
import { maySeeSignal } from '../inputs/maySeeSignal.js';
import { isThenable } from '../inputs/promiseSource.js';
import type { Signal } from '../inputs/types.js';
import { attach } from '../../kernel/runtime/attach.js';
import type { Gate } from '../../kernel/runtime/gate.js';
import type { Queued } from '../../kernel/runtime/queue.js';
import { raisingAside } from '../../kernel/runtime/raisingAside.js';
import { createScope, shut } from '../../kernel/runtime/scope.js';
import type { Source } from '../../kernel/runtime/types.js';
import type { ItemsTask } from './items.js';

/** Starts the work for a value. `signal` aborts when that work is no longer wanted. */
export type Project<In, Work> = (value: In, signal: Signal) => Work;

/** The work that one operator has started in one run. */
export interface InnerWork {
  /** For each piece of work that is under way, the function that aborts it. */
  running: Set<() => void>;
  /** Calls the operator's callback with `value`, and emits the values of what it returns. */
  begin: (value: unknown) => void;
  abortAll: () => void;
}

/** Gives a source for `work`. If that is a plain iterable it gives none, and emits the items itself. */
export type Open = (...args: Parameters<ItemsTask>) => Source<unknown> | void;

/**
 * `onFinish` is called when work ends that had not ended by the time `begin` returned. What a source
 * gives after it has been attached comes through `queued`.
 */
export const createInnerWork = (
  project: Project<never, unknown>,
  output: Gate,
  open: Open,
  onFinish: () => void,
  queued: Queued = output.queued,
): InnerWork => {
  const running = new Set<() => void>();
  const needsSignal = maySeeSignal(project);
  const raiseAside = raisingAside(output);
  const inTurn = queued((event: () => void) => event());

  const begin: InnerWork['begin'] = (value) => {
    const controller = needsSignal ? new AbortController() : undefined;
    const scope = within(output, createScope(raiseAside));
    goingDeeper(output, scope);
    /** What the work gives as it is attached. That belongs with `value`, ahead of the queue. */
    let answers: (() => void)[] | undefined = [];
    let isAborted = false;
    let isBegun = false;

    const abort = (): void => {
      running.delete(abort);
      isAborted = true;
      shut(scope);
      controller?.abort();
    };
    const finish = (): void => {
      running.delete(abort);
      if (isBegun) onFinish();
    };
    const giveUp = (error: unknown): void => {
      abort();
      output.raise(error);
      finish();
    };
    const passing =
      <T = void>(task: (outcome: T) => void) =>
      (outcome: T): void => {
        const event = (): void => {
          if (!isAborted) task(outcome);
        };
        if (answers) answers.push(event);
        else inTurn(event);
      };

    running.add(abort);
    try {
      const work = project(value as never, controller?.signal as Signal);
      const source = open(work, scope, giveUp, finish);
      if (source) {
        const onValue = (result: unknown): void => {
          // A promise's work is done with its value: an abort now would break a response's body.
          if (isThenable(work)) running.delete(abort);
          output.plainStep(output, result);
        };
        attach(source, scope, passing(onValue), passing(output.raise), passing(finish));
        const events = answers;
        answers = undefined;
        for (const event of events) event();
      }
    } catch (error) {
      keepCause(error, value);
      giveUp(error);
    }
    isBegun = true;
  };

  return { running, begin, abortAll: () => running.forEach((abort) => abort()) };
};
