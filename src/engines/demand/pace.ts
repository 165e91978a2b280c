import type { Outlet } from '../../kernel/runtime/gate.js';
import { createStretch, type Demand, type Stretch } from './demand.js';
import { pacedCountdown } from './pacedCountdown.js';
import { pacedWork, type OnClose } from './pacedWork.js';

/**
 * Has the operators of a run tell `demand` of their backlogs, and read their inner work by it. A
 * chain is built backwards, so each operator with inner work or a countdown begins a new stretch:
 * it is held up by those that there are by then, and so never by its own backlog or an earlier one.
 *
 * The run comes before the stretch `last`. If it is inside an operator, its backlogs count for that
 * too, through `onBacklog`. Gives the way to get the stretch nearest to the source.
 */
export const pace = (
  outlet: Outlet,
  demand: Demand,
  onClose: OnClose,
  last: Stretch,
  onBacklog?: Outlet['onBacklog'],
): (() => Stretch) => {
  let front = last;
  /** Begins a stretch, and gives the one after it. */
  const begin = (): Stretch => {
    const stretch = (front = createStretch(front));
    outlet.onBacklog = (change) => {
      onBacklog?.(change);
      demand.addBacklog(stretch, change);
    };
    return stretch.later!;
  };
  begin();
  outlet.paceWork = (output) => pacedWork(demand, begin(), onClose, output);
  outlet.paceTime = () => pacedCountdown(demand, begin());
  outlet.paceRuns = () => {
    const later = begin();
    const own = outlet.onBacklog;
    return (inner) => pace(inner, demand, onClose, later, own);
  };
  return () => front;
};
