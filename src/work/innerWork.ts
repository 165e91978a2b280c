import { asSource } from '../inputs/asSource.js';
import { maySeeSignal } from '../inputs/maySeeSignal.js';
import { isThenable } from '../inputs/promiseSource.js';
import type { Signal } from '../inputs/types.js';
import { attach } from '../runtime/attach.js';
import type { Gate } from '../runtime/gate.js';
import type { Queued } from '../runtime/queue.js';
import { createScope, shut } from '../runtime/scope.js';
import type { Emit } from '../runtime/timed.js';
import type { Source } from '../runtime/types.js';
import type { EmitItems } from './items.js';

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

/**
 * A plain iterable goes to `emitItems`. What other work gives later comes through `queued`.
 * `onFinish` is called when work ends that had not ended by the time `begin` returned. `open`
 * has the first say in how work is read.
 */
export const createInnerWork = (
  name: string,
  project: Project<never, unknown>,
  emit: Emit,
  queued: Queued,
  output: Gate,
  emitItems: EmitItems,
  onFinish: () => void,
  open?: (work: unknown) => Source<unknown> | undefined,
): InnerWork => {
  const running = new Set<() => void>();
  const needsSignal = maySeeSignal(project);
  const raiseInTurn = output.queued(output.raise);

  const begin: InnerWork['begin'] = (value) => {
    const controller = needsSignal ? new AbortController() : undefined;
    const scope = createScope(raiseInTurn);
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
        else queued(event)();
      };

    running.add(abort);
    try {
      const work = project(value as never, controller?.signal as Signal);
      const source = open?.(work) ?? asSource(work, name);
      if (source) {
        const onValue = (result: unknown): void => {
          // A promise's work is done with its value: an abort now would break a response's body.
          if (isThenable(work)) running.delete(abort);
          emit(result);
        };
        attach(source, scope, passing(onValue), passing(output.raise), passing(finish));
        const events = answers;
        answers = undefined;
        for (const event of events) event();
      } else {
        emitItems(work as Iterable<unknown>, scope, giveUp, finish);
      }
    } catch (error) {
      giveUp(error);
    }
    isBegun = true;
  };

  return { running, begin, abortAll: () => running.forEach((abort) => abort()) };
};
