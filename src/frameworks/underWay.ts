import {
  AWAITING,
  FOLLOWING,
  NESTING,
  OPENING,
  RECOVERING,
  type TimedName,
} from '../kernel/protocol/traits.js';
import { attempt } from '../kernel/runtime/attempt.js';
import type { Run } from '../kernel/runtime/gate.js';
import { hold } from '../kernel/runtime/scope.js';
import { watchGates, watchQueue } from '../kernel/watching/seam.js';
import { callAll } from './callAll.js';

/** What a handler's run has under way, the runs inside it included. */
export interface UnderWay {
  /** Whether it has an operator that may be listening to a source. */
  mayHoldSource?: boolean;
  /** Whether it makes runs as values come, of which nothing is known until then. */
  isNesting?: boolean;
  /**
   * The operator that decides whose answers come out: the last that awaits, makes runs or keeps all
   * its work. A `catchError` after that takes its place once it has had a failure.
   */
  lastToAnswer?: TimedName;
}

/** No later value aborts their work, so each answer of theirs is wanted. */
const KEEPING_WORK: TimedName[] = ['concatMap', 'exhaustMap', 'mergeMap'];

/**
 * Watches `run` as it is built, and fills in `underWay`. All that would enter it, or attach a second
 * source, goes through `around`. Gives the way to abort its work, which leaves its held values.
 */
export const watchUnderWay = (
  run: Run,
  underWay: UnderWay,
  around: <T = void>(enter: (value: T) => void) => (value: T) => void,
): (() => void) => {
  /** In the order in which a drop would come to them: from the source on. */
  const aborts: (() => void)[] = [];
  const innerAborts = new Set<() => void>();
  const { outlet } = run;
  outlet.adoptRun = (inner) => {
    const abort = watchUnderWay(inner, underWay, around);
    innerAborts.add(abort);
    hold(inner.outlet, () => innerAborts.delete(abort));
  };
  outlet.aroundAside = (listen) => {
    underWay.mayHoldSource = true;
    return around(listen);
  };
  watchQueue(run, around);
  watchGates(run, ({ operatorName, onRelease, letGo }, output, gate) => {
    const isIn = (row: readonly unknown[]): boolean => row.includes(operatorName);
    underWay.mayHoldSource ||= isIn(OPENING) || isIn(RECOVERING) || isIn(FOLLOWING);
    // The last operator is built first.
    if (isIn(AWAITING) || isIn(NESTING) || isIn(KEEPING_WORK)) {
      underWay.lastToAnswer ??= operatorName;
    }
    if (isIn(RECOVERING) && !underWay.lastToAnswer) {
      const { raise } = gate;
      gate.raise = (...failure) => {
        underWay.lastToAnswer = operatorName;
        raise(...failure);
      };
    }
    if (isIn(NESTING)) {
      underWay.isNesting = true;
      aborts.unshift(() => callAll(innerAborts));
    }
    if (letGo ?? isIn(AWAITING)) aborts.unshift(() => attempt(letGo ?? onRelease!, output.raise));
  });
  return () => callAll(aborts);
};
