import { catchError, debounceTime, EMPTY, fromEvent, map, switchMap } from 'rxjs';
import { fromFetch } from 'rxjs/fetch';

// A failure is caught inside, since outside it would end the search.
const search = (query) =>
  fromFetch(`/search?q=${query}`, { selector: (r) => r.json() }).pipe(
    catchError((error) => {
      console.error(error);
      return EMPTY;
    }),
  );

fromEvent(input, 'input')
  .pipe(
    map(() => encodeURIComponent(input.value)),
    debounceTime(200),
    switchMap(search),
  )
  .subscribe(show);
