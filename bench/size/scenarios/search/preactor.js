import { pipe, fromEvent, map, filter, debounce } from 'preactor';

pipe(
  fromEvent(el, 'input'),
  map((e) => e.target.value),
  filter((s) => s.length > 2),
  debounce(200),
).subscribe(show);
