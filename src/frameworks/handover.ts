import { callAll } from './callAll.js';

/**
 * React runs all cleanups of a commit before any of its effects. A run whose effect has been cleaned
 * up stays for a later cleanup to flush, and gives way before the next effect opens anything, so
 * that a shared pipeline starts afresh. That effect may be another component's, as after a change of `key`.
 */
export interface Departure {
  giveWay: () => void;
  /** Whether a run that opened now could find a pipeline that this one keeps running. */
  isInTheWay: () => boolean | undefined;
}

const departures: Departure[] = [];
const arrivals: (() => void)[] = [];

/** Has the runs that nobody has flushed give way, and lets those start that waited for them. */
export const handOver = (): void => {
  for (const { giveWay } of departures.splice(0)) giveWay();
  callAll(arrivals.splice(0));
};

export const depart = (departure: Departure): void => {
  departures.push(departure);
  queueMicrotask(handOver);
};

/** If a departing run is in the way, has `arrive` called once that has gone, and says so. */
export const waitForDepartures = (arrive: () => void): boolean =>
  departures.some(({ isInTheWay }) => isInTheWay()) && !!arrivals.push(arrive);
