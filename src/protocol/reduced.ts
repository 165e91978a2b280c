import type { Reduced } from './types.js';

/** Whether a step's result asks for the run to stop. */
export const isReduced = (acc: unknown): acc is Reduced =>
  !!(acc as Partial<Reduced> | undefined)?.['@@transducer/reduced'];

/** Marks an accumulator, so that the run stops. One that is marked already stays as it is. */
export const reduced = <Acc>(acc: Acc | Reduced<Acc>): Reduced<Acc> =>
  isReduced(acc) ? acc : { '@@transducer/reduced': true, '@@transducer/value': acc };

export const unreduced = (acc: unknown): unknown =>
  isReduced(acc) ? acc['@@transducer/value'] : acc;
