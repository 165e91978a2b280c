import { flow, fromEvent, scan, filter, take } from 'preactor';

flow(
  fromEvent(el, 'click'),
  filter((e) => e.shiftKey),
  scan((n) => n + 1, 0),
  take(5),
).subscribe(show);
