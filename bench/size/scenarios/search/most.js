import { debounce, filter, map, runEffects, tap } from '@most/core';
import { domEvent } from '@most/dom-event';
import { newDefaultScheduler } from '@most/scheduler';

const texts = map((e) => e.target.value, domEvent('input', el));
const long = filter((s) => s.length > 2, texts);
runEffects(tap(show, debounce(200, long)), newDefaultScheduler());
