import { isFunction } from '../checks/isFunction.js';
import type { Outlet } from '../runtime/gate.js';
import { report } from '../runtime/report.js';
import { hold } from '../runtime/scope.js';
import { isSource, sourceOf } from '../runtime/source.js';
import type { Source } from '../runtime/types.js';
import type { Demand, Stretch } from './demand.js';
import { readOnDemand } from './readOnDemand.js';

/** A source for work that is a stream or an async iterable, and nothing else that `from` takes. */
const pacedSource = (
  work: unknown,
  demand: Demand,
  stretch: Stretch,
): Source<unknown> | undefined => {
  const faces = Object(work);
  if (isSource(work) || isFunction(faces.then) || isFunction(faces.subscribe)) return;
  if (!(faces.getReader ?? faces[Symbol.asyncIterator])) return;
  return sourceOf((next, fail, end, scope) => {
    const wait = (): Promise<void> | undefined =>
      scope.isOpen && !demand.mayRead(stretch) ? demand.waitAt(stretch, scope) : undefined;
    const close = readOnDemand(faces)(next, fail, end, wait);
    hold(scope, () => {
      demand.dismiss(scope);
      close().catch(report);
    });
  });
};

/**
 * Has the operators of a run tell `demand` of their backlogs, and read their inner work by it. A
 * chain is built backwards, so each operator with inner work begins a new stretch: its work is held
 * up by those that there are by then, and so never by its own backlog or an earlier one.
 *
 * A run inside an operator comes before the stretch `last`, and its backlogs count for that
 * operator too, through `onBacklog`. Gives the way to get the stretch nearest to the source.
 */
export const pace = (
  outlet: Outlet,
  demand: Demand,
  last?: Stretch,
  onBacklog?: Outlet['onBacklog'],
): (() => Stretch) => {
  let front = last;
  /** Begins a stretch, and gives the one after it. */
  const begin = (): Stretch => {
    const stretch: Stretch = (front = { backlog: 0, later: front });
    outlet.onBacklog = (change) => {
      stretch.backlog += change;
      onBacklog?.(change);
      if (!stretch.backlog) demand.wake();
    };
    return stretch.later!;
  };
  begin();
  outlet.paceWork = () => {
    const later = begin();
    return (work) => pacedSource(work, demand, later);
  };
  outlet.paceRuns = () => {
    const later = begin();
    const own = outlet.onBacklog;
    return (inner) => pace(inner, demand, later, own);
  };
  return () => front!;
};
