import { startingFor, watched } from '../kernel/aids/runs.js';
import type { Transducer } from '../kernel/protocol/types.js';
import type { Gate, Outlet } from '../kernel/runtime/gate.js';
import { run } from '../kernel/runtime/run.js';
import { createScope, shut } from '../kernel/runtime/scope.js';
import { seeingRun } from '../kernel/watching/seam.js';
import { tell } from '../kernel/runtime/tell.js';
import type { Connect, Observer } from '../kernel/runtime/types.js';
import { callAll } from './callAll.js';
import { watchUnderWay, type UnderWay } from './underWay.js';

/** One run of the operator of `useHandler`, fed by hand. */
export interface HandlerRun extends UnderWay {
  wasCalled?: boolean;
  hasEmitted?: boolean;
  launch: () => void;
  send: (value: unknown) => void;
  /** From now on all that would enter the run waits, and so does what comes out. */
  pauseRun: () => void;
  resumeRun: () => void;
  /** Pauses it until it is finished or dropped, its launch too. */
  retire: () => void;
  /**
   * Ends its input, so that what is held comes out and its work finishes, with no `complete`. `later`
   * are the runs of newer `deps` that are finished with it.
   */
  finish: (later: HandlerRun[]) => void;
  drop: () => void;
  /** Lets go of all that the next run could meet: by a drop if need be, and else by an abort. */
  giveWay: () => void;
}

const enum State {
  Heard,
  Paused,
  Retired,
  Finishing,
  Dropped,
}

type Notice = [method: keyof Observer<unknown>, value?: unknown];

/** `onOver` is called when a run that was finished or dropped has nothing more to give. */
export const createHandlerRun = (
  operator: Transducer,
  latest: () => Observer<never>,
  onOver: () => void,
): HandlerRun => {
  let state = State.Heard;
  /** What has come out since the pause, which may have begun in the midst of an event. */
  const kept: Notice[] = [];
  const postponed: (() => void)[] = [];
  let input: { feed: (value: unknown) => void; finish: () => void } | undefined;
  let laterRuns: HandlerRun[] = [];

  /** `mapLatest` emits no answer after that to a later call, though another run took that call. */
  const isOvertaken = (): boolean =>
    handlerRun.lastToAnswer === 'mapLatest' &&
    laterRuns.some((later) => later.wasCalled && later.hasEmitted);
  const emit = (_: unknown, value: unknown): void => {
    handlerRun.hasEmitted = true;
    if (!isOvertaken()) pass('next', value);
  };
  const isPaused = (): boolean => state === State.Paused || state === State.Retired;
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
    else if (state === State.Dropped) tell({}, ...notice);
    else if (state === State.Heard || notice[0] !== 'complete') tell(latest(), ...notice);
    else onOver();
  };
  const goOnAs = (next: State): void => {
    state = next;
    for (const notice of kept.splice(0)) pass(...notice);
    for (const task of postponed.splice(0)) if (state !== State.Dropped) task();
  };

  /** It is there once the run has been launched. */
  let abortWork: (() => void) | undefined;
  const outlet: Outlet = createScope((error) => pass('error', error));
  const connect: Connect<unknown> = (feed, _fail, finish, first) => {
    input = { feed, finish };
    // What a pause has put off so far is part of setting the run up, which is one event.
    const rest = postponed.splice(0);
    (first as Gate).queued(() => callAll(rest))();
  };

  const handlerRun: HandlerRun = {
    launch: () => {
      startingFor(handlerRun);
      if (state === State.Retired) postponed.push(handlerRun.launch);
      else
        run(
          connect,
          watched('useHandler', undefined, [
            operator,
            seeingRun((own) => (abortWork = watchUnderWay(own, handlerRun, unlessPaused))),
          ]),
          outlet,
          emit,
          () => pass('complete'),
        );
    },
    send: unlessPaused((value: unknown) => {
      handlerRun.wasCalled = true;
      input?.feed(value);
    }),
    pauseRun: () => {
      state = State.Paused;
    },
    resumeRun: () => {
      if (state === State.Paused) goOnAs(State.Heard);
    },
    retire: () => {
      state = State.Retired;
    },
    finish: (later) => {
      laterRuns = later;
      handlerRun.resumeRun();
      goOnAs(State.Finishing);
      // It may have stopped by itself, or never have been set up.
      if (outlet.isOpen && input) input.finish();
      else onOver();
    },
    drop: () => {
      goOnAs(State.Dropped);
      shut(outlet);
      onOver();
    },
    giveWay: () => (abortWork && !handlerRun.mayHoldSource ? abortWork() : handlerRun.drop()),
  };
  return handlerRun;
};
