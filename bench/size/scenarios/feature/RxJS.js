import {
  BehaviorSubject,
  catchError,
  debounceTime,
  distinctUntilChanged,
  from,
  map,
  Observable,
  retry,
  share,
  startWith,
  Subject,
  switchMap,
  timeout,
  timer,
} from 'rxjs';

const abortable = (start) =>
  new Observable((subscriber) => {
    const controller = new AbortController();
    from(start(controller.signal)).subscribe(subscriber);
    return () => controller.abort();
  });

const queries = new Subject();
const answer = (q) =>
  abortable((signal) => search(q, signal)).pipe(
    retry({ count: 2, delay: (_, n) => timer(500 * 2 ** n) }),
    timeout(5000),
    map((items) => ({ items })),
    catchError((error) => [{ error }]),
    startWith({ loading: true }),
  );
use(
  queries,
  queries.pipe(
    map((q) => q.trim()),
    debounceTime(200),
    distinctUntilChanged(),
    switchMap(answer),
    share({ connector: () => new BehaviorSubject({}) }),
  ),
);
