import { needNoMixUp, needTransformer } from '../checks/checks.js';
import { isReduced, reduced } from '../protocol/reduced.js';
import type { TimedName } from '../protocol/traits.js';
import type { Extras, Step, Transformer } from '../protocol/types.js';
import { attempt } from './attempt.js';
import type { Call, Queue, Queued } from './queue.js';
import { hold, shut, type Scope } from './scope.js';
import type { Source } from './types.js';

/**
 * Takes a failure. It must not throw. `origin` is there for those who call `traceFailures`.
 * `isAside` marks one by which no value is lost.
 */
export type Raise = (error: unknown, origin?: Gate, isAside?: boolean) => void;

/** What a transformer may add to the protocol, to take over a duty of its gate. */
export interface Hooks {
  /** Replaces the result step. The transformer then shuts the next gate itself, when it is done. */
  onEnd?: () => void;
  /** Takes the failures raised before the transformer, which would otherwise skip it. */
  onFailure?: Raise;
  /** The rest are a timed operator's, for those who watch its run. */
  operatorName?: TimedName;
  onRelease?: () => void;
  /** Lets go of what it has under way, but keeps its values, and may be given more. */
  letGo?: () => void;
  /** No value ever waits for room in it. */
  isUnlimited?: boolean;
}

/** Calls `task` after `ms`. Returns the way to cancel that. */
export type Countdown = (task: () => void, ms: number, unref: boolean) => () => void;

/**
 * What a run that reads on demand adds to its outlet. An operator takes these as it is set up, which
 * tells their owner its place in the chain.
 */
export interface Pacing {
  /** Hears by how many the values that wait for room in an operator have grown or shrunk. */
  onBacklog: (change: number) => void;
  /** Gives the way to read inner work on demand. That gives nothing for work which only pushes. */
  paceWork: (output: Scope) => (work: unknown) => Source<unknown> | undefined;
  /** Gives a countdown that stands still while no value is wanted. */
  paceTime: () => Countdown;
  /** Gives the way to pace each of the runs that an operator makes inside it, by their outlets. */
  paceRuns: () => (outlet: Outlet) => void;
}

/**
 * What comes after the last gate. It is open for as long as somebody listens. Who sets and who reads
 * the optional members, here and in `Run`, is listed under "Side channels" in docs/development.md.
 */
export interface Outlet extends Scope, Partial<Pacing> {
  raise: Raise;
  /** Set if there is one listener from the start, and so no other to wait for. */
  isFlow?: boolean;
  /** Set while the run is being started by a listener that takes no values. */
  awaitsListener?: boolean;
  /** Is given each run that an operator makes inside this one, before it is built. */
  adoptRun?: (run: Run) => void;
  /** Is asked before an operator attaches a second source, and may put that off. */
  aroundAside?: (listen: () => void) => () => void;
}

/** What the gates of one run share. */
export interface Run {
  outlet: Outlet;
  queue: Queue;
  /** What waits in the queue. Of these calls, only the source's values have an accumulator. */
  waiting: Call[];
  /** Puts a gate in front of a transformer, as the new front of the chain. */
  guard: (transformer: Transformer<unknown>) => Gate;
  /**
   * Whether an `until` has a stop waiting in the queue. The chain is built backwards, so an
   * operator that reads this as it is set up sees only those after it.
   */
  isStopping?: () => boolean | undefined;
}

/**
 * A gate stands in front of every transformer of a pipeline, ours or another library's. It catches
 * what the transformer throws, shuts when it stops, and runs its result step exactly once.
 *
 * It is open while values may come in, and holds whatever sends them: the gate before it, or the
 * source. So shutting it releases all that is before it, and then queues the end for what is after.
 *
 * A gate is also the accumulator and what `init` returns, which is how a timed operator reaches
 * the run through transducers that know nothing of it.
 */
export interface Gate extends Transformer<unknown>, Scope {
  plainStep: Step<unknown>;
  ownRun: Run;
  /** Sends a failure along the gates, to the first `onFailure` or else to the outlet. */
  raise: Raise;
  /** The run's queue, for tasks whose failures arise at this gate. */
  queued: Queued;
}

export const createGate = (
  inner: Transformer<unknown> & Hooks & Extras,
  after: Gate | Outlet,
  run: Run,
): Gate => {
  needTransformer(inner);
  needNoMixUp(inner, '@@preactor', 'a chain');
  // Every event comes through here. Comparing with `true` is faster than testing for truth.
  const step: Step<unknown> = (acc, value) => {
    try {
      if (gate.isOpen === true) {
        const reply = inner['@@transducer/step'](acc, value);
        if (reply !== acc && isReduced(reply)) shut(gate);
      }
    } catch (error) {
      gate.raise(error);
    }
    return gate.isOpen === true ? acc : reduced(acc);
  };

  const gate: Gate = {
    '@@transducer/init': () => gate,
    '@@transducer/step': step,
    // The gates pass the end along themselves, because a transformer may throw before it gets
    // here, or come here early, as Ramda's `chain` does after every value.
    '@@transducer/result': (acc) => acc,
    plainStep: step,
    isOpen: true,
    releases: [],
    raise: inner.onFailure ?? after.raise,
    queued: (task) => run.queue((_, value) => attempt(task, gate.raise, value)),
    ownRun: run,
  };

  const end = (): void => {
    // With nobody listening, what is held is dropped.
    if (!run.outlet.isOpen) return;
    if (inner.onEnd) {
      inner.onEnd();
    } else {
      attempt(() => inner['@@transducer/result'](gate), gate.raise);
      shut(after);
    }
  };

  // Held first, so it comes last. Most runs are left rather than ended, and are spared the queue.
  hold(gate, () => {
    if (run.outlet.isOpen) gate.queued(end)();
  });
  hold(after, () => shut(gate));
  if (inner.wantsNothing) gate.queued(shut)(gate);
  return gate;
};
