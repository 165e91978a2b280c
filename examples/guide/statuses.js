import { catchError, debounce, defer, flow, map, startWith, switchMap } from 'preactor';

export const statuses = (queries, ask) =>
  flow(
    queries,
    debounce(200),
    switchMap((query) =>
      flow(
        defer((signal) => ask(query, signal)),
        map((names) => `Found: ${names.join(', ')}`),
        catchError((error) => [`Sorry: ${error}`]),
        startWith('Searching…'),
      ),
    ),
  );
