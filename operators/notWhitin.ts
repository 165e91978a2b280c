import { notWithin } from './notWithin.js';

/** `notWithin`, as the manual of preactor 0.8.3 spells it. */
export const notWhitin: typeof notWithin = notWithin;

export default notWhitin;
