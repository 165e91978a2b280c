import {
  BehaviorSubject,
  interval,
  map,
  finalize,
  Observable,
  retry,
  startWith,
  switchMap,
  timeout,
  timer,
} from 'rxjs';
import type { Message } from '../../../examples/board/src/api';
import { after, backoff, type Link } from '../../../examples/board/src/model';

interface Feed {
  link: Observable<Link>;
  messages: Observable<Message>;
}

export const createFeed = (open: () => WebSocket, tryNow: Observable<unknown>): Feed => {
  const link = new BehaviorSubject<Link>({ state: 'closed' });
  let startedAt = 0;

  // Smaller than `webSocket`, which also takes a clean close for an end.
  const connection = new Observable<Message>((subscriber) => {
    startedAt = Date.now();
    link.next({ state: 'connecting' });
    const socket = open();
    socket.onopen = () => link.next({ state: 'live' });
    socket.onmessage = ({ data }) => subscriber.next(JSON.parse(data));
    socket.onerror = socket.onclose = (event: Event) => subscriber.error(event);
    return () => socket.close();
  });

  // `resetOnSuccess` would start the waits afresh at each greeting.
  const reconnecting = () => {
    let n = 0;
    const delay = () => {
      n = Date.now() - startedAt >= 30_000 ? 1 : n + 1;
      const ms = backoff(n) * (1 - Math.random() / 2);
      link.next({ state: 'waiting', ms });
      return timer(ms);
    };
    return connection.pipe(timeout(12_000), retry({ delay }));
  };

  const messages = tryNow.pipe(
    startWith(null),
    switchMap(reconnecting),
    finalize(() => link.next({ state: 'closed' })),
  );
  return { link, messages };
};

export const countingDown = (links: Observable<Link>): Observable<Link> =>
  links.pipe(
    switchMap((link) =>
      link.state === 'waiting'
        ? interval(1000).pipe(
            map((n) => after(link, n + 1)),
            startWith(link),
          )
        : [link],
    ),
  );
