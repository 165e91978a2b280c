import { filter, from, Observable, retry, switchMap, take, timeout, timer } from 'rxjs';
import { Refusal } from '../../../examples/board/src/api';
import { backoff } from '../../../examples/board/src/model';

export type Request<T> = (signal: AbortSignal) => Promise<T>;

export type Deliver = <T>(
  request: Request<T>,
  onProblem?: (error: unknown) => void,
) => Observable<T>;

export const once = <T>(request: Request<T>): Observable<T> =>
  new Observable<T>((subscriber) => {
    const controller = new AbortController();
    from(request(controller.signal)).subscribe(subscriber);
    return () => controller.abort();
  }).pipe(timeout(10_000));

export const delivering =
  (online: Observable<boolean>): Deliver =>
  (request, onProblem) =>
    online.pipe(
      filter(Boolean),
      take(1),
      switchMap(() => once(request)),
      retry({
        delay: (error, n) => {
          if (!onProblem && error instanceof Refusal) throw error;
          onProblem?.(error);
          return timer(backoff(n));
        },
      }),
    );
