import { debounce, fromEvent, map, mapLatest, pipe } from 'preactor';

pipe(
  fromEvent(input, 'input'),
  map(() => encodeURIComponent(input.value)),
  debounce(200),
  mapLatest((query, signal) => fetch(`/search?q=${query}`, { signal }).then((r) => r.json())),
).subscribe({ next: show, error: console.error });
