import { onlyWithin } from './onlyWithin.js';

/**
 * Keeps the values that come between two moments. It is `onlyWithin`, as preactor 0.8.3 spelled it.
 *
 * @rules operators.md#onlywithinstart-end
 * @example
 * flow(interval(100), onlyWhitin(Date.now(), Date.now() + 250)).subscribe(console.log);
 * // logs 0, 1
 */
export const onlyWhitin: typeof onlyWithin = onlyWithin;

export default onlyWhitin;
