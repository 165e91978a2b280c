import { filter, flow, fromEvent, map, merge, toStore } from 'preactor';
import { input, search } from './app.js';
import { statuses } from './statuses.js';

const queries = flow(
  merge(fromEvent(input, 'input'), fromEvent(input, 'compositionend')),
  filter((event) => !('isComposing' in event && event.isComposing)),
  map(() => input.value),
);

export const status = toStore(statuses(queries, search), 'Type a name');
