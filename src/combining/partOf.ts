import { report } from '../runtime/report.js';
import { createScope, type Scope } from '../runtime/scope.js';
import type { Fail } from '../runtime/types.js';

/**
 * A scope for one part of a combined source. What its cleanup throws is a failure of the `whole`,
 * or is reported if the pipeline has let go of that and no longer hears `fail`.
 */
export const partOf = (whole: Scope, fail: Fail): Scope =>
  createScope((error) => (whole.isOpen ? fail : report)(error));
