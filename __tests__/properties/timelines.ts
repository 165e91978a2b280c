import fc from 'fast-check';
import { settle } from '../support/uncaught.js';

export const small = fc.nat(4);
export const pick = (table) => fc.constantFrom(...Object.keys(table));
export const wait = fc.integer({ min: 1, max: 5 });
export const call = (table) => fc.tuple(pick(table), small, wait);

/** Two timers that fall due together may fire in either order, so no two waits of a program agree. */
export const unevenWaits = () => {
  let waits = 0;
  return (length) => length * 100_000 + (((++waits) ** 3 * 7919) % 99_991);
};

/** Subscribes, and gives the list in which each event is noted with its time. */
export const timelineOf = (subscribe) => {
  const timeline = [];
  const note = (kind) => (value) => timeline.push([Date.now(), kind, value]);
  subscribe({ next: note('next'), error: note('error'), complete: () => note('end')() });
  return timeline;
};

/** Calls `start` at the time 0, runs every timer, and gives what `start` returned. */
export const play = async (start) => {
  jest.setSystemTime(0);
  const result = start();
  for (await settle(); jest.getTimerCount(); await settle()) jest.advanceTimersToNextTimer();
  return result;
};
