import { attach } from './attach.js';
import type { Gate } from './gate.js';
import { createScope, hold, shut } from './scope.js';
import type { Source } from './types.js';

/**
 * Lets a timed operator follow a second source for as long as its `output` is open. Each value
 * comes to `next` as a queued task. A failure is the operator's own, and the end changes nothing.
 */
export const listenAside = <T>(source: Source<T>, output: Gate, next: (value: T) => void): void => {
  const scope = createScope(output.queued(output.raise));
  hold(output, () => shut(scope));
  attach(source, scope, output.queued(next), (error) => output.isOpen && scope.raise(error));
};
