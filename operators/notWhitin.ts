import { notWithin } from './notWithin.js';

/**
 * Drops the values that come between two moments. It is `notWithin`, as preactor 0.8.3 spelled it.
 *
 * @rules operators.md#notwithinstart-end
 * @example
 * flow(of(1), notWhitin(new Date(2000, 0), new Date(2001, 0))).subscribe(console.log);
 * // logs 1
 */
export const notWhitin: typeof notWithin = notWithin;

export default notWhitin;
