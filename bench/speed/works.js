import { events, facade, rebuilding, subscribing } from './emitter.js';
import { earlyTake, list } from './lists.js';

export const works = { events, list, earlyTake, facade, subscribing, rebuilding };
