import {
  fromPromise,
  merge,
  map,
  filter,
  scan,
  take,
  skip,
  tap,
  debounce,
  throttle,
  delay,
  switchLatest,
  until,
  runEffects,
} from '@most/core';
import { domEvent } from '@most/dom-event';
import { newDefaultScheduler } from '@most/scheduler';

use(
  domEvent,
  newDefaultScheduler,
  fromPromise,
  merge,
  map,
  filter,
  scan,
  take,
  skip,
  tap,
  debounce,
  throttle,
  delay,
  switchLatest,
  until,
  runEffects,
);
