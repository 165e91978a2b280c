// Joins the features to the server and the browser. This is all that the components see.
import {
  catchError,
  concatMap,
  derive,
  filter,
  flow,
  map,
  merge,
  startWith,
  store,
  subject,
  switchMap,
  tap,
  toStore,
} from 'preactor/mini';
import { api, type Incident, type Message, type Switches } from '../api';
import { noListing, reasonOf, withEdits, withNewer, type Incidents, type Link } from '../model';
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
import { createFeed } from './feed';
import { liveRates } from './live';
import { createNotes } from './notes';
import { delivering, once } from './requests';
import { listings } from './search';
import { commandsOf } from './shortcuts';

export const createBoard = () => {
  const deliver = delivering(online);
  const known = store<Incidents>(new Map());
  const learn = (news: Incident[]) => {
    if (news.length) known.update((all) => withNewer(all, news));
  };

  let heard: number | undefined;
  const reconnects = subject<void>();
  const feed = createFeed(() => api.feed(heard), merge(cameOnline, reconnects));
  const live = liveRates(feed.messages, (messages: Message[]) => {
    learn(messages.flatMap(({ incidents }) => incidents));
    heard = messages.at(-1)?.version;
  });

  const text = store('');
  const marker = store<Element | null>(null);
  const reloads = subject<void>();
  const listing = toStore(
    listings(text, {
      load: (text, start) =>
        flow(
          once((signal) => api.page(text, start, signal)),
          tap(({ incidents }) => learn(incidents)),
        ),
      inView: flow(marker, switchMap(sightingsOf)),
      again: merge(cameOnline, reloads),
    }),
    noListing,
  );

  /** Loads one incident, and gives the reason if there is none. */
  const opening = (id: number) =>
    flow(
      deliver((signal) => api.incident(id, signal)),
      tap((incident) => learn([incident])),
      map(() => ''),
      catchError((error) => [reasonOf(error)]),
    );

  const edits = createEdits(
    (edit) => deliver((signal) => api.write('status', edit, signal)),
    learn,
  );
  const notes = createNotes({ write: api.write, deliver, learn, leaving });
  const unsaved = derive(
    [edits.waiting, notes.drafts],
    (waiting, drafts) => waiting.length + Object.values(drafts).filter(Boolean).length,
  );

  const flips = subject<Switches>();
  const allOff: Switches = {};
  const switches = toStore(
    flow(
      flips,
      startWith({}),
      concatMap((flip) => deliver((signal) => api.switches(flip, signal))),
    ),
    allOff,
  );

  /** Starts what outlives the views, and gives the way to stop it. */
  const start = () => {
    const leaves = [
      edits.start(),
      listing.subscribe(() => {}),
      flow(
        unloading,
        filter(() => unsaved.get() > 0),
      ).subscribe((event) => event.preventDefault()),
    ];
    return () => leaves.forEach((leave) => leave());
  };

  return {
    start,
    openId,
    online,
    commands: commandsOf(keys),
    link: derive([feed.link, online], (link, online): Link =>
      online ? link : { state: 'offline' },
    ),
    reconnect: () => reconnects.next(),
    live,
    barsIn: (box: Element | null) => bars(live, widthsOf(box)),
    incidents: derive([known, edits.waiting], withEdits),
    text,
    search: text.set,
    listing,
    setMarker: marker.set,
    reload: () => reloads.next(),
    opening,
    edits,
    notes,
    unsaved,
    switches,
    flip: flips.next,
  };
};
