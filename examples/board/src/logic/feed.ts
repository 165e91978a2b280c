import {
  create,
  interval,
  map,
  finalize,
  flow,
  retry,
  startWith,
  store,
  switchMap,
  timeout,
  type ReadableStore,
  type Source,
} from 'preactor/mini';
import type { Message } from '../api';
import { after, backoff, type Link } from '../model';

interface Feed {
  link: ReadableStore<Link>;
  messages: Source<Message>;
}

/** The socket's messages, through any number of reconnects. `tryNow` opens a new socket at once. */
export const createFeed = (open: () => WebSocket, tryNow: Source<unknown>): Feed => {
  const link = store<Link>({ state: 'closed' });

  const connection = create<Message>(({ next, error }) => {
    link.set({ state: 'connecting' });
    const socket = open();
    socket.onopen = () => link.set({ state: 'live' });
    socket.onmessage = ({ data }) => next(JSON.parse(data));
    socket.onerror = socket.onclose = error;
    return () => socket.close();
  });

  // The server has a heartbeat of 5 s. One that drops or hangs gets longer and longer waits, since
  // `resetAfter` is longer than the timeout.
  const reconnecting = retry(flow(connection, timeout(12_000)), {
    times: Infinity,
    wait: backoff,
    resetAfter: 30_000,
    jitter: 0.5,
    onRetry: (_error, _n, ms) => link.set({ state: 'waiting', ms }),
  });

  const messages = flow(
    tryNow,
    startWith(null),
    switchMap(() => reconnecting),
    finalize(() => link.set({ state: 'closed' })),
  );
  return { link, messages };
};

/** The link, and during a wait what is left of that, each second. */
export const countingDown = (links: Source<Link>): Source<Link> =>
  flow(
    links,
    switchMap((link) =>
      link.state === 'waiting'
        ? flow(
            interval(1000),
            map((n) => after(link, n + 1)),
            startWith(link),
          )
        : [link],
    ),
  );
