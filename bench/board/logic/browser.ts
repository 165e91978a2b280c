import { EMPTY, filter, fromEvent, map, merge, Observable, startWith, tap } from 'rxjs';
import { idIn, keyOf } from '../../../examples/board/src/model';

const following = <T>(changes: Observable<unknown>, read: () => T) =>
  changes.pipe(startWith(null), map(read));

export const cameOnline: Observable<unknown> = fromEvent(window, 'online');

export const online: Observable<boolean> = following(
  merge(cameOnline, fromEvent(window, 'offline')),
  () => navigator.onLine,
);

export const openId: Observable<number | undefined> = following(
  fromEvent(window, 'hashchange'),
  () => idIn(location.hash),
);

export const unloading: Observable<Event> = fromEvent(window, 'beforeunload');

export const leaving: Observable<unknown> = merge(
  fromEvent(document, 'visibilitychange'),
  fromEvent(window, 'pagehide'),
  unloading,
);

export const keys: Observable<string> = fromEvent<KeyboardEvent>(document, 'keydown').pipe(
  filter(({ repeat, key }) => !repeat && key !== 'Shift'),
  tap((event) => keyOf(event) === '/' && event.preventDefault()),
  map(keyOf),
);

interface Watcher {
  observe: (target: Element) => void;
  disconnect: () => void;
}

const entriesOf = <Entry>(
  target: Element | null,
  make: (onEntries: (all: Entry[]) => void) => Watcher,
) =>
  target
    ? new Observable<Entry>((subscriber) => {
        const observer = make((entries) => entries.forEach((entry) => subscriber.next(entry)));
        observer.observe(target);
        return () => observer.disconnect();
      })
    : EMPTY;

export const widthsOf = (box: Element | null): Observable<number> =>
  entriesOf<ResizeObserverEntry>(box, (send) => new ResizeObserver(send)).pipe(
    map(({ contentRect }) => contentRect.width),
  );

export const sightingsOf = (marker: Element | null): Observable<unknown> =>
  entriesOf<IntersectionObserverEntry>(
    marker,
    (send) => new IntersectionObserver(send, { rootMargin: '400px' }),
  ).pipe(filter(({ isIntersecting }) => isIntersecting));
