import { defer, filter, first, flow, retry, switchMap, timeout, type Source } from 'preactor/mini';
import { Refusal } from '../api';
import { backoff } from '../model';

export type Request<T> = (signal: AbortSignal) => Promise<T>;

export type Deliver = <T>(request: Request<T>, onProblem?: (error: unknown) => void) => Source<T>;

/** One try, which gives up on a silent server. */
export const once = <T>(request: Request<T>): Source<T> => flow(defer(request), timeout(10_000));

/**
 * A request that is held while offline, and tried until the server answers. A refusal is an answer,
 * and comes out as a failure. With `onProblem`, that hears of each failure, and a refusal is tried again too.
 */
export const delivering =
  (online: Source<boolean>): Deliver =>
  (request, onProblem) =>
    retry(
      flow(
        online,
        filter(Boolean),
        first,
        switchMap(() => once(request)),
      ),
      {
        times: Infinity,
        wait: backoff,
        when: (error) => Boolean(onProblem) || !(error instanceof Refusal),
        onRetry: onProblem,
      },
    );
