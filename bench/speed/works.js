import { events, facade, fewChains, rebuilding, subscribing } from './emitter.js';
import { earlyTake, list } from './lists.js';
import { stores, subjects } from './state.js';

export const works = {
  events,
  fewChains,
  list,
  earlyTake,
  facade,
  subscribing,
  rebuilding,
  subjects,
  stores,
};
