import { pipe, fromEvent, scan, filter, take } from 'preactor';

pipe(
  fromEvent(el, 'click'),
  filter((e) => e.shiftKey),
  scan((n) => n + 1, 0),
  take(5),
).subscribe(show);
