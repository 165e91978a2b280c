import { bufferTime, combineLatest, map, scan, type Observable } from 'rxjs';
import { barsOf, SECONDS_KEPT } from '../../../examples/board/src/model';

export const perSecond = (counts: Observable<number>): Observable<number[]> =>
  counts.pipe(
    bufferTime(1000),
    scan(
      (rates: number[], all) => [...rates, all.reduce((a, b) => a + b, 0)].slice(-SECONDS_KEPT),
      [],
    ),
  );

export const bars = (
  rates: Observable<number[]>,
  widths: Observable<number>,
): Observable<number[]> =>
  combineLatest([rates, widths]).pipe(map(([rates, width]) => barsOf(rates, width)));
