import { isThenable } from '../inputs/promiseSource.js';
import { toSource } from '../inputs/toSource.js';
import type { Signal } from '../inputs/types.js';
import { attach } from '../runtime/attach.js';
import type { Gate } from '../runtime/gate.js';
import { createScope, shut } from '../runtime/scope.js';
import type { Emit } from '../runtime/timed.js';
import { createRelay } from './relay.js';

/** Starts the work for a value. `signal` aborts when that work is no longer wanted. */
export type Project<In, Work> = (value: In, signal: Signal) => Work;

/** The inner work of one operator in one run. */
export interface Crew {
  /** For each piece of work that is under way, the function that aborts it. */
  running: Set<() => void>;
  /**
   * Calls the operator's callback with `value`, and emits the values of what it returns. Gives the
   * `catchUp` of that work's relay.
   */
  begin: (value: unknown) => () => void;
  abortAll: () => void;
}

/** An array, a generator or the like: an iterable that is nothing else that `from` takes. */
const isPlainIterable = (work: unknown): work is Iterable<unknown> => {
  const faces = Object(work);
  return faces[Symbol.iterator] && !(faces[Symbol.asyncIterator] ?? faces.then ?? faces.subscribe);
};

/** `onFinish` is called when work ends that had not ended by the time `begin` returned. */
export const createCrew = (
  name: string,
  project: Project<never, unknown>,
  emit: Emit,
  output: Gate,
  onFinish: () => void,
): Crew => {
  const running = new Set<() => void>();

  const begin: Crew['begin'] = (value) => {
    const controller = new AbortController();
    const scope = createScope(output.queued(output.raise));
    const { relayed, catchUp, discard } = createRelay(output.queued);
    const abort = (): void => {
      running.delete(abort);
      discard();
      shut(scope);
      controller.abort();
    };
    let begun = false;
    const finish = (): void => {
      running.delete(abort);
      if (begun) onFinish();
    };

    running.add(abort);
    try {
      const work = project(value as never, controller.signal);
      if (isPlainIterable(work)) {
        for (const item of work) {
          emit(item);
          if (!scope.isOpen) break;
        }
        finish();
        return catchUp;
      }
      const onValue = (result: unknown): void => {
        // A promise's work is done with its value: an abort now would break a response's body.
        if (isThenable(work)) running.delete(abort);
        emit(result);
      };
      attach(toSource(work, name), scope, relayed(onValue), relayed(output.raise), relayed(finish));
      catchUp();
      begun = true;
    } catch (error) {
      abort();
      output.raise(error);
    }
    return catchUp;
  };

  return { running, begin, abortAll: () => running.forEach((abort) => abort()) };
};
