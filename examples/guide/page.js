import { dedupe, flow, fromEvent, map, startWith, toStore } from 'preactor';
import { input, search } from './app.js';
import { statuses } from './statuses.js';

const queries = flow(
  fromEvent(input, 'input'),
  startWith(null),
  map(() => input.value.trim()),
  dedupe(),
);

export const status = toStore(statuses(queries, search), 'Type a name');
