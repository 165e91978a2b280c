import { onlyWithin } from './onlyWithin.js';

/** `onlyWithin`, as the manual of preactor 0.8.3 spells it. */
export const onlyWhitin: typeof onlyWithin = onlyWithin;

export default onlyWhitin;
