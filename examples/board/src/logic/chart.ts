import {
  combineLatest,
  dedupe,
  flow,
  interval,
  map,
  merge,
  scan,
  type Source,
} from 'preactor/mini';
import { barsOf, SECONDS_KEPT } from '../model';

interface Tally {
  sum: number;
  rates: number[];
}

const add = ({ sum, rates }: Tally, count: number | null): Tally =>
  count === null
    ? { sum: 0, rates: [...rates, sum].slice(-SECONDS_KEPT) }
    : { sum: sum + count, rates };

/** The sums of the latest seconds. A `batch` would leave out those in which nothing came. */
export const perSecond = (counts: Source<number>): Source<number[]> =>
  flow(
    merge(
      counts,
      flow(
        interval(1000),
        map(() => null),
      ),
    ),
    scan(add, { sum: 0, rates: [] }),
    map(({ rates }) => rates),
    dedupe(),
  );

export const bars = (rates: Source<number[]>, widths: Source<number>): Source<number[]> =>
  flow(
    combineLatest(rates, widths),
    map(([rates, width]) => barsOf(rates, width)),
  );
