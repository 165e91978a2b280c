import pipe from 'callbag-pipe';
import fromEvent from 'callbag-from-event';
import scan from 'callbag-scan';
import filter from 'callbag-filter';
import take from 'callbag-take';
import subscribe from 'callbag-subscribe';

pipe(
  fromEvent(el, 'click'),
  filter((e) => e.shiftKey),
  scan((n) => n + 1, 0),
  take(5),
  subscribe(show),
);
