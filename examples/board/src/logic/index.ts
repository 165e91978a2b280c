// Joins the features to the server and the browser. This is all that the components see.
import {
  catchError,
  derive,
  filter,
  flow,
  map,
  merge,
  store,
  subject,
  switchMap,
  tap,
  toStore,
} from 'preactor/mini';
import { api, type Incident, type Message, type Status, type Switches } from '../api';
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
import { countingDown, createFeed } from './feed';
import { liveRates } from './live';
import { createNotes } from './notes';
import { delivering, once } from './requests';
import { listings } from './search';
import { commandsOf } from './shortcuts';
import { noPanel, panels } from './switches';

export const createBoard = () => {
  const deliver = delivering(online);
  const known = store<Incidents>(new Map());
  const learn = (news: Incident[]) => {
    if (news.length) known.update((all) => withNewer(all, news));
  };

  let heard: number | undefined;
  const reconnects = subject<void>();
  const flippedElsewhere = subject<void>();
  const feed = createFeed(() => api.feed(heard), merge(cameOnline, reconnects));
  const live = liveRates(feed.messages, (messages: Message[]) => {
    learn(messages.flatMap(({ incidents }) => incidents));
    heard = messages.at(-1)?.version;
    if (messages.some(({ kind }) => kind === 'switches')) flippedElsewhere.next();
  });

  const text = store('');
  const marker = store<Element | null>(null);
  const wishes = subject<void>();
  const listing = toStore(
    listings(text, {
      load: (text, start) =>
        flow(
          once((signal) => api.page(text, start, signal)),
          tap(({ incidents }) => learn(incidents)),
        ),
      inView: merge(flow(marker, switchMap(sightingsOf)), wishes),
      again: merge(cameOnline, wishes),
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
  const incidents = derive([known, edits.waiting], withEdits);
  const setStatus = (id: number, status: Status) => {
    if (incidents.get().get(id)?.status !== status) edits.setStatus(id, status);
  };
  const versionOf = (id: number) => known.get().get(id)?.version;
  const notes = createNotes({ write: api.write, deliver, learn, versionOf, leaving });
  const unsaved = derive(
    [edits.waiting, notes.drafts],
    (waiting, drafts) => waiting.length + Object.values(drafts).filter(Boolean).length,
  );

  const flips = subject<Switches>();
  const link = derive([feed.link, online], (link, online): Link =>
    online ? link : { state: 'offline' },
  );
  // While the feed is down it cannot tell of a flip, so each new try asks too.
  const panel = toStore(panels(api.switches, flips, merge(link, flippedElsewhere)), noPanel);

  /** Starts what outlives the views, and gives the way to stop it. */
  const start = () => {
    const leaves = [
      edits.start(),
      notes.start(),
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
    link: toStore(countingDown(link), link.get()),
    reconnect: () => reconnects.next(),
    live,
    barsIn: (box: Element | null) => bars(live, widthsOf(box)),
    incidents,
    setStatus,
    text,
    search: text.set,
    listing,
    setMarker: marker.set,
    loadMore: () => wishes.next(),
    opening,
    edits,
    notes,
    unsaved,
    panel,
    flip: flips.next,
  };
};
