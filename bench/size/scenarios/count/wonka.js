import { pipe, fromDomEvent, scan, filter, take, subscribe } from 'wonka';

pipe(
  fromDomEvent(el, 'click'),
  filter((e) => e.shiftKey),
  scan((n) => n + 1, 0),
  take(5),
  subscribe(show),
);
