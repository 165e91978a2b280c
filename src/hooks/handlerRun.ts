import type { Transducer } from '../protocol/types.js';
import type { Outlet, Run } from '../runtime/gate.js';
import { run } from '../runtime/run.js';
import { createScope, shut } from '../runtime/scope.js';
import { seeingRun } from '../runtime/seeingRun.js';
import { tell } from '../runtime/tell.js';
import type { Connect, Observer } from '../runtime/types.js';
import { watchTimed } from '../runtime/watchTimed.js';

/** One run of the operator of `useHandler`, fed by hand. */
export interface HandlerRun {
  launch: () => void;
  send: (value: unknown) => void;
  /** From now on all that would enter the run waits, its launch too, and so does what comes out. */
  pause: () => void;
  resume: () => void;
  /** Pauses it until it is finished or dropped. */
  retire: () => void;
  /** Ends its input, so that what is held comes out and its work finishes, with no `complete`. */
  finish: () => void;
  drop: () => void;
  /** Whether it has an operator that may be listening to a source. */
  mayHoldSource?: boolean;
}

type Notice = [method: keyof Observer<unknown>, value?: unknown];

const HOLDING_SOURCES = [
  'batch',
  'catchError',
  'concatMap',
  'exhaustMap',
  'mergeMap',
  'switchMap',
  'through',
  'until',
  'withLatestFrom',
];

/** `onOver` is called when a run that was finished or dropped has nothing more to give. */
export const createHandlerRun = (
  operator: Transducer,
  latest: () => Observer<never>,
  onOver: () => void,
): HandlerRun => {
  let state: 'heard' | 'paused' | 'retired' | 'finishing' | 'dropped' = 'heard';
  /** What has come out since the pause, which may have begun in the midst of an event. */
  const kept: Notice[] = [];
  const postponed: (() => void)[] = [];
  let input: { next: (value: unknown) => void; end: () => void } | undefined;

  const isPaused = (): boolean => state === 'paused' || state === 'retired';
  const unlessPaused = <T = void>(task: (value: T) => void): ((value: T) => void) => {
    const call = (value: T): void => {
      if (isPaused()) postponed.push(() => call(value));
      else task(value);
    };
    return call;
  };
  const pass = (...notice: Notice): void => {
    if (isPaused()) kept.push(notice);
    // With nobody to hear it, a failure is reported.
    else if (state === 'dropped') tell({}, ...notice);
    else if (state === 'heard' || notice[0] !== 'complete') tell(latest(), ...notice);
    else onOver();
  };
  const goOnAs = (next: typeof state): void => {
    state = next;
    for (const notice of kept.splice(0)) pass(...notice);
    for (const task of postponed.splice(0)) if (state !== 'dropped') task();
  };

  const adoptRun = (adopted: Run): void => {
    const { queue } = adopted;
    adopted.queue = (task, acc) => unlessPaused(queue(task, acc));
    adopted.outlet.adoptRun = adoptRun;
    watchTimed(adopted, ({ operatorName }) => {
      handlerRun.mayHoldSource ||= HOLDING_SOURCES.includes(operatorName!);
    });
  };
  const outlet: Outlet = createScope((error) => pass('error', error));
  const connect: Connect<unknown> = (next, _fail, end) => {
    input = { next, end };
  };

  const handlerRun: HandlerRun = {
    launch: unlessPaused(() =>
      run(
        connect,
        [operator, seeingRun(adoptRun)],
        outlet,
        (_, value) => pass('next', value),
        () => pass('complete'),
      ),
    ),
    send: unlessPaused((value: unknown) => input?.next(value)),
    pause: () => {
      state = 'paused';
    },
    resume: () => {
      if (state === 'paused') goOnAs('heard');
    },
    retire: () => {
      state = 'retired';
    },
    finish: () => {
      handlerRun.resume();
      goOnAs('finishing');
      // It may have stopped by itself, or never have been set up.
      if (outlet.isOpen && input) input.end();
      else onOver();
    },
    drop: () => {
      goOnAs('dropped');
      shut(outlet);
      onOver();
    },
  };
  return handlerRun;
};
