import {
  catchError,
  debounce,
  dedupe,
  map,
  pipe,
  retry,
  startWith,
  subject,
  switchMap,
  timeout,
  toStore,
} from 'preactor';

const queries = subject();
const answer = (q) =>
  pipe(
    retry((signal) => search(q, signal), { times: 2 }),
    timeout(5000),
    map((items) => ({ items })),
    catchError((error) => [{ error }]),
    startWith({ loading: true }),
  );
use(
  queries,
  toStore(
    pipe(
      queries,
      map((q) => q.trim()),
      debounce(200),
      dedupe(),
      switchMap(answer),
    ),
    {},
  ),
);
