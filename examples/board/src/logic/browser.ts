// The browser's events, as sources. The other modules are given these, so tests can give them timelines.
import {
  filter,
  flow,
  fromEvent,
  fromObserver,
  map,
  merge,
  of,
  startWith,
  tap,
  toStore,
  type ReadableStore,
  type Source,
} from 'preactor/mini';
import { idIn, keyOf } from '../model';

const following = <T>(changes: Source<unknown>, read: () => T) =>
  toStore(flow(changes, startWith(null), map(read)), read());

export const cameOnline: Source<unknown> = fromEvent(window, 'online');

export const online: ReadableStore<boolean> = following(
  merge(cameOnline, fromEvent(window, 'offline')),
  () => navigator.onLine,
);

export const openId: ReadableStore<number | undefined> = following(
  fromEvent(window, 'hashchange'),
  () => idIn(location.hash),
);

export const unloading: Source<Event> = fromEvent(window, 'beforeunload');

/** A hidden page may never come back. */
export const leaving: Source<unknown> = merge(
  fromEvent(document, 'visibilitychange'),
  fromEvent(window, 'pagehide'),
  unloading,
);

export const keys: Source<string> = flow(
  fromEvent(document, 'keydown'),
  filter(({ repeat, key }) => !repeat && key !== 'Shift'),
  // Or the slash would be typed into the field that it goes to.
  tap((event) => keyOf(event) === '/' && event.preventDefault()),
  map(keyOf),
);

export const widthsOf = (box: Element | null): Source<number> =>
  box
    ? flow(
        fromObserver(ResizeObserver, box),
        map(({ contentRect }) => contentRect.width),
      )
    : of();

/** A new observer says at once whether the marker is in view. */
export const sightingsOf = (marker: Element | null): Source<unknown> =>
  marker
    ? flow(
        fromObserver(IntersectionObserver, marker, { rootMargin: '400px' }),
        filter(({ isIntersecting }) => isIntersecting),
      )
    : of();
