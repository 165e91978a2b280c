import { within } from '../../kernel/aids/runs.js';
import { isFunction } from '../../kernel/checks/isFunction.js';
import type { Fail } from '../../kernel/runtime/attempt.js';
import { hold, type Scope } from '../../kernel/runtime/scope.js';
import { isSource, sourceOf } from '../../kernel/runtime/source.js';
import type { Source } from '../../kernel/runtime/types.js';
import { isClear, type Demand, type Stretch } from './demand.js';
import { readOnDemand, type Close } from './readOnDemand.js';

/**
 * Closes an inner stream. `raise` takes a failure in the place of its operator. `isAtStop` tells
 * that the operator has stopped, rather than turned to other work.
 */
export type OnClose = (close: Close, raise: Fail, isAtStop: boolean) => void;

/**
 * Makes a source for work that is a stream or an async iterable, and nothing else that `from` takes.
 * The operators of an earlier copy of this package give no `output`.
 */
export const pacedWork =
  (demand: Demand, stretch: Stretch, onClose: OnClose, output?: Scope) =>
  (work: unknown): Source<unknown> | undefined => {
    const faces = Object(work);
    if (isSource(work) || isFunction(faces.then) || isFunction(faces.subscribe)) return;
    if (!(faces.getReader ?? faces[Symbol.asyncIterator])) return;
    if (faces.ownLoop) (faces.ownLoop as { isInner?: boolean }).isInner = true;
    return sourceOf((next, fail, end, scope) => {
      within(scope, faces.ownLoop);
      let reads = 0;
      // The first read does not wait, since Node drains the output of a child that exits unread.
      const wait = (): Promise<void> | undefined =>
        reads++ && scope.isOpen && !isClear(stretch) ? demand.waitAt(stretch, scope) : undefined;
      const close = readOnDemand(faces)(next, fail, end, wait);
      hold(scope, () => {
        demand.dismiss(scope);
        onClose(close, scope.raise, output?.isOpen === false);
      });
    });
  };
