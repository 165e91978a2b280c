import {
  catchError,
  dedupe,
  first,
  flow,
  map,
  of,
  repeat,
  startWith,
  switchMap,
  takeWhile,
  tap,
  timer,
  type Source,
} from 'preactor/mini';
import type { Page } from '../api';
import { noListing, reasonOf, withPage, type Listing } from '../model';

interface Paging {
  load: (text: string, start: number) => Source<Page>;
  /** Gives a value if the end of the list is in view or more is asked for, or once that is so. */
  inView: Source<unknown>;
  /** Asks for a failed page again. */
  again: Source<unknown>;
}

const listingsOf = (text: string, { load, inView, again }: Paging) => {
  let listing = noListing;
  const cue = () => {
    if (listing.phase === 'idle') return inView;
    if (listing.phase === 'failed') return again;
    return text ? timer(200) : of(0);
  };
  const nextPage = () => {
    const loading: Listing = { ...listing, phase: 'loading' };
    return flow(
      load(text, listing.ids.length),
      map((page) => withPage(listing, page)),
      catchError((error): Listing[] => [{ ...listing, phase: 'failed', problem: reasonOf(error) }]),
      startWith(loading),
    );
  };
  return flow(
    repeat(() => flow(cue(), first, switchMap(nextPage))),
    tap((latest) => (listing = latest)),
    takeWhile(({ phase }) => phase !== 'done', true),
    startWith(noListing),
  );
};

/** What the list shows: one page is asked for at a time, and a keystroke drops all of the last search. */
export const listings = (texts: Source<string>, paging: Paging): Source<Listing> =>
  flow(
    texts,
    map((text) => text.trim()),
    dedupe(),
    switchMap((text) => listingsOf(text, paging)),
  );
