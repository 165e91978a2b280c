import { insist } from '../kernel/checks/insist.js';
import type { Transducer } from '../kernel/protocol/types.js';
import { createStages, type Push, type Stage } from './stage.js';
import { attempt, type Fail } from '../kernel/runtime/attempt.js';
import { createQueue, type Call, type Queue, type Queued } from '../kernel/runtime/queue.js';
import { report } from '../kernel/runtime/report.js';

/** Where a new stage goes among those before it. */
export type Order = (stages: Stage[], added: Stage) => Stage[];

/** Listens to the subject, and returns the function that stops. */
export type Attach = (push: Push) => () => void;

/** The stages of a facade, every arrangement of them so far, and the routing between them. */
export interface Chain {
  /** For each arrangement, a function that sends an event through it. */
  entryPoints: ((...args: unknown[]) => void)[];
  /** Adds a stage to the arrangement in effect, and to `group`. */
  addStage(operator: Transducer, group?: Stage[]): void;
  goTo(index: number): void;
  /** Stops stages for good; without a group, all of them and the chain itself. */
  silence(group?: Stage[]): void;
}

/** `attach` is all that holds the subject, so the chain is disposed once it has dropped that. */
export const createChain = (order: Order, attach: Attach | undefined, deliver: Push): Chain => {
  // As with an emitter, an exception reaches whoever set the event going, once all that waits has
  // gone through. Only one can be thrown; any others are reported as uncaught.
  const errors: unknown[] = [];
  const fail: Fail = (error) => (errors.length ? report(error) : errors.push(error));
  const waiting: Call[] = [];
  const inTurn = createQueue(waiting);
  const queue: Queue = (step) => {
    const enter = inTurn(step);
    return (value) => {
      enter(value);
      if (errors.length && !waiting.length) throw errors.pop();
    };
  };
  const queued: Queued = (task) => queue((_, value) => attempt(task, fail, value));
  const { createStage, sendTo } = createStages(queued, fail, deliver, () => putIntoEffect(current));
  const arrangements: Stage[][] = [];
  const entryPoints: Chain['entryPoints'] = [];
  const all: Stage[] = [];
  let current: Stage[];
  let detach: (() => void) | undefined;

  const route = (stages: Stage[]): void =>
    stages.forEach((stage, i) => (stage.following = stages[i + 1]));

  const push = queue((_, args: unknown[]) => {
    if (attach) sendTo(current[0], args);
  });

  const putIntoEffect = (stages: Stage[]): void => {
    route((current = stages));
    if (!attach || stages.some((stage) => stage.isOver)) {
      detach?.();
      detach = undefined;
    } else {
      detach ??= attach(push);
    }
  };

  const record = (stages: Stage[]): void => {
    const pushAside = queued((args: unknown[]) => {
      route(stages);
      if (attach) sendTo(stages[0], args);
      route(current);
    });
    entryPoints.push((...args) => pushAside(args));
    arrangements.push(stages);
    putIntoEffect(stages);
  };

  record([]);
  return {
    entryPoints,
    addStage: (operator, group) => {
      const stage = createStage(operator);
      all.push(stage);
      group?.push(stage);
      record(order(current, stage));
    },
    goTo: (index) => {
      insist(typeof index === 'number' && arrangements[index], 'reset', 'an index of transducers');
      putIntoEffect(arrangements[index]);
    },
    silence: (group) => {
      if (!group) attach = undefined;
      for (const stage of group ?? all) {
        stage.isOver = true;
        stage.restart();
      }
      putIntoEffect(current);
    },
  };
};
