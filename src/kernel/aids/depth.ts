// How many runs a scope is inside of. A value passes through them all on one stack.
import { warn } from './warn.js';

interface Deep {
  runDepth?: number;
  ownRun?: { outlet: Deep };
}

/** A gate is as deep as its run. */
const depthOf = (thing: Deep = {}): number => (thing.ownRun?.outlet ?? thing).runDepth ?? 0;

/** `thing`, a scope or a listener, is inside as many runs as `parent`. */
export const asDeepAs = <T extends object>(parent: object | undefined, thing: T): T => {
  (thing as Deep).runDepth = depthOf(parent);
  return thing;
};

/** `scope` is that of the inner work of the operator before `output`. */
export const goingDeeper = (output: object, scope: object): void => {
  if (((scope as Deep).runDepth = depthOf(output) + 1) === 200) {
    warn(
      'inner runs are 200 deep, as when a chain calls itself, and the stack will overflow. To ask until a job is done, use repeat.',
    );
  }
};
