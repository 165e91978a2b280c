import type { Transducer } from '../protocol/types.js';
import type { Gate, Run } from './gate.js';

/** An operator that only shows `see` its run. Put last, it does so before the others are set up. */
export const seeingRun =
  (see: (run: Run) => void): Transducer =>
  (last) => {
    see((last as Gate).ownRun);
    return last;
  };
