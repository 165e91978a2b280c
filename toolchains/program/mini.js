// The check of `preactor/mini`: its barrel, a subpath, and a name of the root in the same chain.
import { from } from 'preactor';
import {
  array,
  catchError,
  derive,
  flow,
  fromEvent,
  map,
  of,
  retry,
  store,
  take,
  toPromise,
} from 'preactor/mini';
import switchMap from 'preactor/mini/switchMap';

export const mini = () => {
  const [target, count, signals] = [new EventTarget(), store(1), []];
  const all = (...chain) => toPromise(flow(...chain), array);
  let tries = 0;
  const results = [
    all(
      fromEvent(target, 'x'),
      take(1),
      map(({ type }) => type),
    ),
    all(
      derive(count, (n) => n * 2),
      take(2),
    ),
    all(
      from([1, 2]),
      switchMap(async (n, signal) => signals.push(signal) && n),
    ),
    all(retry(async () => (++tries < 2 ? Promise.reject(Error()) : tries), { wait: 1 })),
    all(
      of(1),
      switchMap(() => new Set([1])),
      catchError((error) => [error.name]),
    ),
  ];
  target.dispatchEvent(new Event('x'));
  count.set(2);
  return Promise.all(results).then((values) => [...values, signals.map(({ aborted }) => aborted)]);
};
