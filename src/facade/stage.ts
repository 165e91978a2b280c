import type { Extras, Reduced, Transducer, Transformer } from '../protocol/types.js';
import type { Fail, Gate, Queued } from '../runtime/gate.js';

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

export type Stages = [
  createStage: (operator: Transducer) => Stage,
  feed: (stage: Stage | undefined, args: unknown[]) => void,
];

/** Gives the means to make the stages of one facade, and to send an event into one. */
export const createStages = (
  queued: Queued,
  fail: Fail,
  deliver: Push,
  onStop: () => void,
): Stages => {
  const feed: Stages[1] = (stage, args) => {
    // Caught at every stage, so that a throwing listener cannot make `limit` miss its stop.
    try {
      if (!stage) {
        deliver(args);
      } else if (!stage.isOver) {
        const reply = stage.transformer['@@transducer/step'](stage, args) as Reduced | undefined;
        if (reply?.['@@transducer/reduced']) {
          stage.isOver = true;
          onStop();
        }
      }
    } catch (error) {
      fail(error);
    }
  };

  const createStage: Stages[0] = (operator) => {
    // The facade has no end, so of a gate's duties this one has only to serve timers.
    const gate: Gate = {
      '@@transducer/init': () => gate,
      '@@transducer/step': (acc, args) => {
        feed(stage.following, args as unknown[]);
        return acc;
      },
      shut: () => {},
      linkOperator: (next, operator) => operator(next) as Gate,
      cleanups: [] as Gate['cleanups'],
      queued,
    } as Gate;
    const transformer = operator(gate);
    const stage: Stage = {
      transformer,
      following: undefined,
      isOver: (transformer as Extras).wantsNothing,
      restart: () => {
        gate.cleanups.splice(0).map((cleanup) => cleanup());
        stage.transformer = operator(gate);
      },
    };
    return stage;
  };

  return [createStage, feed];
};
