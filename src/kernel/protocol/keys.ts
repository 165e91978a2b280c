// The keys of the transducer protocol, for `preactor/transducers`.

/**
 * The key of a reducer's function that gives its first accumulator.
 *
 * @example
 * import { INIT } from 'preactor/transducers';
 * array[INIT](); // → []
 */
export const INIT = '@@transducer/init';

/**
 * The key of a reducer's function that takes a value.
 *
 * @example
 * import { STEP } from 'preactor/transducers';
 * array[STEP]([1], 2); // → [1, 2]
 */
export const STEP = '@@transducer/step';

/**
 * The key of a reducer's function that finishes its accumulator.
 *
 * @example
 * import { RESULT } from 'preactor/transducers';
 * array[RESULT]([1]); // → [1]
 */
export const RESULT = '@@transducer/result';

/**
 * The key that marks an accumulator which asks for the run to stop.
 *
 * @example
 * import { REDUCED } from 'preactor/transducers';
 * reduced(1)[REDUCED]; // → true
 */
export const REDUCED = '@@transducer/reduced';

/**
 * The key of the accumulator inside one that `reduced` has marked.
 *
 * @example
 * import { VALUE } from 'preactor/transducers';
 * reduced(1)[VALUE]; // → 1
 */
export const VALUE = '@@transducer/value';
