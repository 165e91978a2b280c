import { debounce } from 'rxjs-9/debounce';

// A failure is caught inside, since outside it would end the search.
const search = (query) =>
  new Observable((subscriber) => {
    const { signal } = subscriber;
    fetch(`/search?q=${query}`, { signal })
      .then((r) => r.json())
      .then(
        (found) => subscriber.next(found),
        (error) => signal.aborted || console.error(error),
      );
  });

input
  .when('input')
  .map(() => encodeURIComponent(input.value))
  [debounce](200)
  .switchMap(search)
  .subscribe(show);
