import { pipe, fromDomEvent, map, filter, debounce, subscribe } from 'wonka';

pipe(
  fromDomEvent(el, 'input'),
  map((e) => e.target.value),
  filter((s) => s.length > 2),
  debounce(() => 200),
  subscribe(show),
);
