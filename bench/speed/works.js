import { events, facade, subscribing } from './emitter.js';
import { earlyTake, list } from './lists.js';

export const works = { events, list, earlyTake, facade, subscribing };
