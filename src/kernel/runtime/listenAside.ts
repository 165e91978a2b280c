import { within } from '../aids/runs.js';
import { attach } from './attach.js';
import type { Gate } from './gate.js';
import { raisingAside } from './raisingAside.js';
import { createScope, hold, shut } from './scope.js';
import type { Source } from './types.js';

/**
 * Lets a timed operator follow a second source for as long as its `output` is open. Values come to
 * `next` outside the queue. A failure is the operator's own, and the end changes nothing.
 */
export const listenAside = (
  source: Source<unknown>,
  output: Gate,
  next: (value: unknown) => void,
): void => {
  const scope = within(output, createScope(raisingAside(output)));
  hold(output, () => shut(scope));
  const listen = (): void =>
    attach(source, scope, next, (error) => {
      if (output.isOpen) scope.raise(error);
    });
  (output.ownRun.outlet.aroundAside?.(listen) ?? listen)();
};
