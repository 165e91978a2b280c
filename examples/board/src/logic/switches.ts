import { catchError, concatMap, flow, map, merge, scan, type Source } from 'preactor/mini';
import type { Api, Switches } from '../api';
import { reasonOf, type Panel } from '../model';
import { once } from './requests';

export const noPanel: Panel = { switches: {} };

/**
 * The switches, as the server has them. They are asked for again at each of `doubts`. A flip is
 * tried once, since one that came through a minute later would be a surprise.
 */
export const panels = (
  ask: Api['switches'],
  flips: Source<Switches>,
  doubts: Source<unknown>,
): Source<Panel> =>
  flow(
    merge(
      flips,
      flow(
        doubts,
        map(() => undefined),
      ),
    ),
    concatMap((flip) =>
      flow(
        once((signal) => ask(flip, signal)),
        map((switches): Partial<Panel> => ({ switches })),
        catchError((error) => [{ problem: reasonOf(error) }]),
      ),
    ),
    scan(({ switches }, news) => ({ switches, ...news }), noPanel),
  );
