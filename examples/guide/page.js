import { dedupe, flow, fromEvent, map, merge, startWith, toStore } from 'preactor';
import { input, search } from './app.js';
import { statuses } from './statuses.js';

const queries = flow(
  merge(fromEvent(input, 'input'), fromEvent(input, 'compositionend')),
  startWith(null),
  map((event) => (event instanceof InputEvent && event.isComposing ? '' : input.value.trim())),
  dedupe(),
);

export const status = toStore(statuses(queries, search), 'Type a name');
