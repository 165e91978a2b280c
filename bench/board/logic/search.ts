import {
  catchError,
  distinctUntilChanged,
  defer,
  map,
  of,
  repeat,
  startWith,
  switchMap,
  take,
  takeWhile,
  tap,
  timer,
  type Observable,
} from 'rxjs';
import type { Page } from '../../../examples/board/src/api';
import { noListing, reasonOf, withPage, type Listing } from '../../../examples/board/src/model';

interface Paging {
  load: (text: string, start: number) => Observable<Page>;
  inView: Observable<unknown>;
  again: Observable<unknown>;
}

const listingsOf = (text: string, { load, inView, again }: Paging) => {
  let listing = noListing;
  const cue = (): Observable<unknown> => {
    if (listing.phase === 'idle') return inView;
    if (listing.phase === 'failed') return again;
    return text ? timer(200) : of(0);
  };
  const nextPage = () => {
    const loading: Listing = { ...listing, phase: 'loading' };
    return load(text, listing.ids.length).pipe(
      map((page) => withPage(listing, page)),
      catchError((error): Listing[] => [{ ...listing, phase: 'failed', problem: reasonOf(error) }]),
      startWith(loading),
    );
  };
  return defer(cue).pipe(
    take(1),
    switchMap(nextPage),
    repeat(),
    tap((latest) => (listing = latest)),
    takeWhile(({ phase }) => phase !== 'done', true),
    startWith(noListing),
  );
};

export const listings = (texts: Observable<string>, paging: Paging): Observable<Listing> =>
  texts.pipe(
    map((text) => text.trim()),
    distinctUntilChanged(),
    switchMap((text) => listingsOf(text, paging)),
  );
