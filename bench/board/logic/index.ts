// The twin of the board's `src/logic`, file for file. What each part is for is said there.
import {
  BehaviorSubject,
  catchError,
  combineLatest,
  filter,
  map,
  merge,
  startWith,
  Subject,
  switchMap,
  tap,
} from 'rxjs';
import {
  api,
  type Incident,
  type Message,
  type Status,
  type Switches,
} from '../../../examples/board/src/api';
import {
  noListing,
  reasonOf,
  withEdits,
  withNewer,
  type Incidents,
  type Link,
} from '../../../examples/board/src/model';
import {
  cameOnline,
  keys,
  leaving,
  online,
  openId,
  sightingsOf,
  unloading,
  widthsOf,
} from './browser';
import { bars } from './chart';
import { createEdits } from './edits';
import { countingDown, createFeed } from './feed';
import { liveRates } from './live';
import { createNotes } from './notes';
import { delivering, once } from './requests';
import { listings } from './search';
import { commandsOf } from './shortcuts';
import { noPanel, panels } from './switches';

export const createBoard = () => {
  const deliver = delivering(online);
  const known = new BehaviorSubject<Incidents>(new Map());
  const learn = (news: Incident[]) => {
    if (news.length) known.next(withNewer(known.value, news));
  };

  let heard: number | undefined;
  const reconnects = new Subject<void>();
  const flippedElsewhere = new Subject<void>();
  const feed = createFeed(() => api.feed(heard), merge(cameOnline, reconnects));
  const live = liveRates(feed.messages, (messages: Message[]) => {
    learn(messages.flatMap(({ incidents }) => incidents));
    heard = messages.at(-1)?.version;
    if (messages.some(({ kind }) => kind === 'switches')) flippedElsewhere.next();
  });

  const text = new BehaviorSubject('');
  const marker = new BehaviorSubject<Element | null>(null);
  const wishes = new Subject<void>();
  const listing = new BehaviorSubject(noListing);
  const searching = listings(text, {
    load: (text, start) =>
      once((signal) => api.page(text, start, signal)).pipe(
        tap(({ incidents }) => learn(incidents)),
      ),
    inView: merge(marker.pipe(switchMap(sightingsOf)), wishes),
    again: merge(cameOnline, wishes),
  });

  const opening = (id: number) =>
    deliver((signal) => api.incident(id, signal)).pipe(
      tap((incident) => learn([incident])),
      map(() => ''),
      catchError((error) => [reasonOf(error)]),
    );

  const edits = createEdits(
    (edit) => deliver((signal) => api.write('status', edit, signal)),
    learn,
  );
  const setStatus = (id: number, status: Status) => {
    if (withEdits(known.value, edits.waiting.value).get(id)?.status !== status)
      edits.setStatus(id, status);
  };
  const versionOf = (id: number) => known.value.get(id)?.version;
  const notes = createNotes({ write: api.write, deliver, learn, versionOf, leaving });
  const countUnsaved = () =>
    edits.waiting.value.length + Object.values(notes.drafts.value).filter(Boolean).length;

  const flips = new Subject<Switches>();
  const link = combineLatest([feed.link, online]).pipe(
    map(([link, online]): Link => (online ? link : { state: 'offline' })),
  );
  const panel = panels(api.switches, flips, merge(link, flippedElsewhere)).pipe(startWith(noPanel));

  const start = () => {
    const all = edits.start();
    all.add(notes.start());
    all.add(searching.subscribe(listing));
    all.add(
      unloading.pipe(filter(() => countUnsaved() > 0)).subscribe((event) => event.preventDefault()),
    );
    return () => all.unsubscribe();
  };

  return {
    start,
    openId,
    online,
    commands: commandsOf(keys),
    link: countingDown(link),
    reconnect: () => reconnects.next(),
    live,
    barsIn: (box: Element | null) => bars(live, widthsOf(box)),
    incidents: combineLatest([known, edits.waiting]).pipe(
      map(([known, waiting]) => withEdits(known, waiting)),
    ),
    setStatus,
    text,
    search: (value: string) => text.next(value),
    listing,
    setMarker: (element: Element | null) => marker.next(element),
    loadMore: () => wishes.next(),
    opening,
    edits,
    notes,
    unsaved: merge(edits.waiting, notes.drafts).pipe(map(countUnsaved)),
    panel,
    flip: (changes: Switches) => flips.next(changes),
  };
};
