import { behaviorSubject } from 'rxjs-9/behavior-subject';
import { debounce } from 'rxjs-9/debounce';
import { distinctUntilChanged } from 'rxjs-9/distinct-until-changed';
import { retry } from 'rxjs-9/retry';
import { share } from 'rxjs-9/share';
import { startWith } from 'rxjs-9/start-with';
import { Subject } from 'rxjs-9/subject';
import { timeout } from 'rxjs-9/timeout';
import { timer } from 'rxjs-9/timer';

const abortable = (start) =>
  new Observable((subscriber) => {
    const { signal } = subscriber;
    Observable.from(start(signal)).subscribe(
      {
        next: (value) => subscriber.next(value),
        error: (error) => subscriber.error(error),
        complete: () => subscriber.complete(),
      },
      { signal },
    );
  });

const queries = new Subject();
const answer = (q) =>
  abortable((signal) => search(q, signal))
    [retry]({ count: 2, delay: (_, n) => Observable[timer](500 * 2 ** n) })
    [timeout]({ each: 5000 })
    .map((items) => ({ items }))
    .catch((error) => [{ error }])
    [startWith]({ loading: true });
use(
  queries,
  queries
    .map((q) => q.trim())
    [debounce](200)
    [distinctUntilChanged]()
    .switchMap(answer)
    [share]({ connector: () => behaviorSubject({}) }),
);
