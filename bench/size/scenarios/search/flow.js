import { flow, fromEvent, map, filter, debounce } from 'preactor';

flow(
  fromEvent(el, 'input'),
  map((e) => e.target.value),
  filter((s) => s.length > 2),
  debounce(200),
).subscribe(show);
