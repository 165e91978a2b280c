import {
  create,
  filter,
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
import { backoff, type Link } from '../model';

interface Feed {
  link: ReadableStore<Link>;
  messages: Source<Message>;
}

/** The socket's messages, through any number of reconnects. `tryNow` cuts a wait short. */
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

  // The server has a heartbeat of 5 s. One that greets and then drops gets longer and longer waits.
  const reconnecting = retry(flow(connection, timeout(12_000)), {
    times: Infinity,
    wait: backoff,
    resetAfter: 10_000,
    jitter: 0.5,
    onRetry: (_error, _n, ms) => link.set({ state: 'waiting', ms }),
  });

  const messages = flow(
    tryNow,
    filter(() => link.get().state !== 'live'),
    startWith(null),
    switchMap(() => reconnecting),
    finalize(() => link.set({ state: 'closed' })),
  );
  return { link, messages };
};
