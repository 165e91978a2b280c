import { filter, runEffects, scan, skip, take, tap } from '@most/core';
import { domEvent } from '@most/dom-event';
import { newDefaultScheduler } from '@most/scheduler';

const clicks = filter((e) => e.shiftKey, domEvent('click', el));
const counts = skip(
  1,
  scan((n) => n + 1, 0, clicks),
);
runEffects(tap(show, take(5, counts)), newDefaultScheduler());
