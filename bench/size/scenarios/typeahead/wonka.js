import { debounce, fromDomEvent, make, map, pipe, subscribe, switchMap } from 'wonka';

// wonka has neither signals nor failures, so both are handled here.
const search = (query) =>
  make(({ next, complete }) => {
    const controller = new AbortController();
    const { signal } = controller;
    fetch(`/search?q=${query}`, { signal })
      .then((r) => r.json())
      .then(next, (error) => signal.aborted || console.error(error))
      .then(complete);
    return () => controller.abort();
  });

pipe(
  fromDomEvent(input, 'input'),
  map(() => encodeURIComponent(input.value)),
  debounce(() => 200),
  switchMap(search),
  subscribe(show),
);
