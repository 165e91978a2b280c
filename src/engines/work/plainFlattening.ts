import { needFunction } from '../../kernel/checks/checks.js';
import type { TimedName } from '../../kernel/protocol/traits.js';
import type { Operator, Transducer } from '../../kernel/protocol/types.js';
import { timed } from '../../kernel/runtime/timed.js';
import { plainSource } from '../inputs/plainSource.js';
import type { PlainWork, ValueOf } from '../inputs/types.js';
import type { Open, Project } from './innerWork.js';
import type { PolicyFor } from './policies.js';
import { working } from './working.js';

export type PlainFlattening = <In, Work extends PlainWork<unknown>>(
  project: Project<In, Work>,
) => Operator<In, ValueOf<Work>>;

/** Makes an operator whose work is a source, a promise or an array. */
export const plainFlattening = (
  name: TimedName,
  project: Project<never, unknown>,
  policyFor: PolicyFor,
): Transducer => {
  needFunction(project, name);
  return timed(name, (emit, end, _queued, output) => {
    const open: Open = (work, _scope, _fail, finish) => {
      if (!Array.isArray(work)) return plainSource(work, name);
      // A copy, since a listener may change the array.
      [...work].forEach(emit);
      finish();
    };
    return working(project, policyFor, open, emit, end, output);
  });
};
