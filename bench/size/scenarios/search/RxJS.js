import { fromEvent, map, filter, debounceTime } from 'rxjs';

fromEvent(el, 'input')
  .pipe(
    map((e) => e.target.value),
    filter((s) => s.length > 2),
    debounceTime(200),
  )
  .subscribe(show);
