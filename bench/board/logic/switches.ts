import { catchError, concatMap, map, merge, scan, type Observable } from 'rxjs';
import type { Api, Switches } from '../../../examples/board/src/api';
import { reasonOf, type Panel } from '../../../examples/board/src/model';
import { once } from './requests';

export const noPanel: Panel = { switches: {} };

export const panels = (
  ask: Api['switches'],
  flips: Observable<Switches>,
  doubts: Observable<unknown>,
): Observable<Panel> =>
  merge(flips, doubts.pipe(map(() => undefined))).pipe(
    concatMap((flip) =>
      once((signal) => ask(flip, signal)).pipe(
        map((switches): Partial<Panel> => ({ switches })),
        catchError((error) => [{ problem: reasonOf(error) }]),
      ),
    ),
    scan(({ switches }, news) => ({ switches, ...news }), noPanel),
  );
