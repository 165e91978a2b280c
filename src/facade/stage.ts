import { isReduced } from '../protocol/reduced.js';
import type { Extras, Transducer, Transformer } from '../protocol/types.js';
import type { Gate } from '../runtime/gate.js';
import { attempt, type Fail, type Queued } from '../runtime/queue.js';

/** Takes the arguments of one event. */
export type Push = (args: unknown[]) => void;

/** One method's operator, running. It keeps its state whichever chain is in effect. */
export interface Stage {
  feed: Push;
  /** Where its output goes. A stage that a `reset` left out keeps the last it had. */
  passTo: Push;
  /** Whether it has stopped for good. */
  isOver?: boolean;
  /** Drops its timers and its state. */
  restart(): void;
}

export const createStage = (
  operator: Transducer,
  queued: Queued,
  fail: Fail,
  onStop: () => void,
): Stage => {
  // The facade has no end, so this gate has none of a pipeline's duties but to serve timers.
  const gate: Gate = {
    '@@transducer/init': () => gate,
    '@@transducer/step': (acc, args) => {
      // Caught here, so that a throwing listener cannot make `limit` miss its stop.
      attempt(stage.passTo, fail, args as unknown[]);
      return acc;
    },
    linkOperator: (next, operator) => operator(next) as Gate,
    cleanups: [] as Gate['cleanups'],
    queued,
  } as Gate;
  let transformer: Transformer<unknown> = operator(gate);

  const stage = {
    feed: (args) => {
      if (!stage.isOver && isReduced(transformer['@@transducer/step'](gate, args))) {
        stage.isOver = true;
        onStop();
      }
    },
    isOver: (transformer as Extras).wantsNothing,
    restart: () => {
      gate.cleanups.splice(0).map((cleanup) => cleanup());
      transformer = operator(gate);
    },
  } as Stage;
  return stage;
};
