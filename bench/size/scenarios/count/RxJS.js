import { fromEvent, scan, filter, take } from 'rxjs';

fromEvent(el, 'click')
  .pipe(
    filter((e) => e.shiftKey),
    scan((n) => n + 1, 0),
    take(5),
  )
  .subscribe(show);
