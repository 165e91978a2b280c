import { needFunction } from '../protocol/check.js';
import type { Operator, Transducer } from '../protocol/types.js';
import { raise } from '../runtime/report.js';
import { timed } from '../runtime/timed.js';
import { attach } from './attach.js';
import { isThenable } from './connectPromise.js';
import { createFifo } from './fifo.js';
import { toSource, type Input, type ValueOf } from './toSource.js';

/** The platform's `AbortSignal` where its types are loaded, so that `fetch` takes it. */
export type Signal = typeof globalThis extends { AbortSignal: { prototype: infer Platform } }
  ? Platform
  : {
      readonly aborted: boolean;
      addEventListener(name: 'abort', listener: () => void): void;
      removeEventListener(name: 'abort', listener: () => void): void;
    };

/** Starts the work for a value. `signal` aborts when that work is no longer wanted. */
export type Project<In, Work> = (value: In, signal: Signal) => Work;

export type Flattening = <In, Work extends Input<unknown>>(
  project: Project<In, Work>,
) => Operator<In, ValueOf<Work>>;

/**
 * The mechanism of the four flattening operators. At most `concurrency` values are worked on at
 * once. One that comes when there is no room waits its turn if `admit` says so, and is otherwise
 * dropped; `admit` may make room with `abortAll`.
 */
export const flattening = (
  name: string,
  project: Project<never, unknown>,
  concurrency: number,
  admit: (abortAll: () => void) => boolean,
): Transducer => {
  needFunction(project, name);
  return timed(name, (emit, end, queued) => {
    const [push, shift, waiting] = createFifo<unknown>();
    const running = new Set<() => void>();
    let room = concurrency;
    let ended = false;

    const abortAll = (): void => running.forEach((abort) => abort());

    const begin = (value: unknown): void => {
      const controller = new AbortController();
      const { signal } = controller;
      let leave: (() => void) | undefined;
      const abort = (): void => {
        running.delete(abort);
        leave?.();
        controller.abort();
      };
      const ifWanted = <T = void>(task: (value: T) => void) =>
        queued((value: T) => signal.aborted || task(value));

      running.add(abort);
      try {
        const work = project(value as never, signal);
        leave = attach(
          toSource(work, name)['@@preactor'][0],
          ifWanted((result) => {
            // A promise's work is done with its value: an abort now would break a response's body.
            if (isThenable(work)) running.delete(abort);
            emit(result);
          }),
          ifWanted(raise),
          ifWanted(() => {
            running.delete(abort);
            advance();
          }),
          queued(raise),
        );
        // `project` itself may have stopped the pipeline.
        if (signal.aborted) abort();
      } catch (error) {
        abort();
        queued(raise)(error);
      }
    };

    const advance = (): void => {
      while (running.size < room && waiting()) begin(shift());
      if (ended && !running.size) end();
    };

    return {
      onValue: (value) => {
        if (running.size < room || admit(abortAll)) push(value);
        advance();
      },
      onEnd: () => {
        ended = true;
        advance();
      },
      onRelease: () => {
        room = 0;
        abortAll();
      },
    };
  });
};
