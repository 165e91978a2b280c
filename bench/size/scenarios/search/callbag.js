import pipe from 'callbag-pipe';
import fromEvent from 'callbag-from-event';
import map from 'callbag-map';
import filter from 'callbag-filter';
import subscribe from 'callbag-subscribe';
import { debounce } from 'callbag-debounce';

pipe(
  fromEvent(el, 'input'),
  map((e) => e.target.value),
  filter((s) => s.length > 2),
  debounce(200),
  subscribe(show),
);
