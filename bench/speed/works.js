import {
  events,
  facade,
  fewChains,
  rebuilding,
  subscribing,
  subscribingToFlow,
} from './emitter.js';
import { earlyTake, list } from './lists.js';
import { shaping } from './shaping.js';
import { starting } from './starting.js';
import { derived, stores, subjects } from './state.js';

export const works = {
  events,
  fewChains,
  list,
  earlyTake,
  facade,
  subscribing,
  rebuilding,
  subscribingToFlow,
  subjects,
  stores,
  derived,
  ...shaping,
  ...starting,
};
