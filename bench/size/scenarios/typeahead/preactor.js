import { debounce, fromEvent, map, pipe, switchMap } from 'preactor';

pipe(
  fromEvent(input, 'input'),
  map(() => encodeURIComponent(input.value)),
  debounce(200),
  switchMap((query, signal) => fetch(`/search?q=${query}`, { signal }).then((r) => r.json())),
).subscribe({ next: show, error: console.error });
