import { isReduced } from '../kernel/protocol/reduced.js';
import type { Extras, Step, Transducer, Transformer } from '../kernel/protocol/types.js';
import type { Gate, Hooks, Run } from '../kernel/runtime/gate.js';
import type { Queued } from '../kernel/runtime/queue.js';
import { createScope, shut } from '../kernel/runtime/scope.js';
import type { Fail } from '../kernel/runtime/attempt.js';

/** Takes the arguments of one event. */
export type Push = (args: unknown[]) => void;

/** One method's operator, running. It keeps its state whichever chain is in effect. */
export interface Stage {
  transformer: Transformer<unknown>;
  /** Where its output goes, if not to the listeners. One that `reset` left out keeps its last. */
  following?: Stage;
  /** Whether it has stopped for good. */
  isOver?: boolean;
  /** Drops its timers and its state. */
  restart(): void;
}

/** The means to make the stages of one facade, and to send an event into one. */
export interface Stages {
  createStage: (operator: Transducer) => Stage;
  sendTo: (stage: Stage | undefined, args: unknown[]) => void;
}

export const createStages = (
  queued: Queued,
  fail: Fail,
  deliver: Push,
  onStop: () => void,
): Stages => {
  const sendTo: Stages['sendTo'] = (stage, args) => {
    // Caught at every stage, so that a throwing listener cannot make `limit` miss its stop.
    try {
      if (!stage) {
        deliver(args);
      } else if (!stage.isOver) {
        const reply = stage.transformer['@@transducer/step'](stage, args);
        if (reply !== stage && isReduced(reply)) {
          stage.isOver = true;
          onStop();
        }
      }
    } catch (error) {
      fail(error);
    }
  };

  const createStage: Stages['createStage'] = (operator) => {
    const step: Step<unknown> = (acc, args) => {
      sendTo(stage.following, args as unknown[]);
      return acc;
    };
    // The facade has no end, so of a gate's duties this one has only to serve timers.
    const createGate = (): Gate => {
      const gate = {
        ...createScope(fail),
        '@@transducer/init': () => gate,
        '@@transducer/step': step,
        plainStep: step,
        ownRun: { guard: (transformer) => transformer } as Run,
        queued,
      } as Gate;
      return gate;
    };
    let gate = createGate();
    const transformer = operator(gate);
    const stage: Stage = {
      transformer,
      following: undefined,
      isOver: (transformer as Extras).wantsNothing,
      restart: () => {
        const { onEnd } = stage.transformer as Hooks;
        shut(gate);
        gate = createGate();
        stage.transformer = operator(gate);
        // If its reducer is the caller, it is about to take the current event, which must come out.
        if (onEnd) queued(onEnd)();
      },
    };
    return stage;
  };

  return { createStage, sendTo };
};
