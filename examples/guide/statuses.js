import { catchError, flow, map, mapLatest, of, startWith, switchMap, timer } from 'preactor';

export const statuses = (queries, ask) => {
  const statusesOf = (query) =>
    flow(
      timer(200),
      mapLatest((_, signal) => ask(query, signal)),
      map((names) => (names.length ? `Found: ${names.join(', ')}` : 'Nothing found')),
      catchError((error) => [`Sorry: ${error}`]),
      startWith('Searching…'),
    );
  return flow(
    queries,
    switchMap((query) => (query ? statusesOf(query) : of('Type a name'))),
  );
};
