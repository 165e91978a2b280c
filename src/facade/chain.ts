import { need } from '../protocol/check.js';
import type { Transducer } from '../protocol/types.js';
import { createStage, type Push, type Stage } from './stage.js';
import { createThrowingQueue } from './throwingQueue.js';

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

export const createChain = (order: Order, attach: Attach, deliver: Push): Chain => {
  const [queued, fail] = createThrowingQueue();
  const arrangements: Stage[][] = [];
  const entryPoints: Chain['entryPoints'] = [];
  const all: Stage[] = [];
  let current: Stage[];
  let head: Push;
  let detach: (() => void) | undefined;
  let disposed = false;

  const route = (stages: Stage[]): Push =>
    stages.reduceRight((next, stage) => {
      stage.passTo = next;
      return stage.feed;
    }, deliver);

  const push = queued((args: unknown[]) => disposed || head(args));

  const putIntoEffect = (stages = current): void => {
    head = route((current = stages));
    if (disposed || stages.some((stage) => stage.isOver)) {
      detach?.();
      detach = undefined;
    } else {
      detach ??= attach(push);
    }
  };

  const record = (stages: Stage[]): void => {
    const pushAside = queued((args: unknown[]) => {
      try {
        if (!disposed) route(stages)(args);
      } finally {
        route(current);
      }
    });
    entryPoints.push((...args) => pushAside(args));
    arrangements.push(stages);
    putIntoEffect(stages);
  };

  record([]);
  return {
    entryPoints,
    addStage: (operator, group) => {
      const stage = createStage(operator, queued, fail, putIntoEffect);
      all.push(stage);
      group?.push(stage);
      record(order(current, stage));
    },
    goTo: (index) => {
      need(typeof index === 'number' && arrangements[index], 'reset', 'an index of transducers');
      putIntoEffect(arrangements[index]);
    },
    silence: (group) => {
      disposed ||= !group;
      for (const stage of group ?? all) {
        stage.isOver = true;
        stage.restart();
      }
      putIntoEffect();
    },
  };
};
