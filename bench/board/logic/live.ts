import { bufferTime, filter, map, ReplaySubject, share, tap, timer, type Observable } from 'rxjs';
import type { Message } from '../../../examples/board/src/api';
import { changesIn } from '../../../examples/board/src/model';
import { perSecond } from './chart';

export const liveRates = (
  messages: Observable<Message>,
  apply: (messages: Message[]) => void,
): Observable<number[]> =>
  messages.pipe(
    bufferTime(100),
    filter(({ length }) => length > 0),
    tap(apply),
    map(changesIn),
    perSecond,
    share({ connector: () => new ReplaySubject(1), resetOnRefCountZero: () => timer(5000) }),
  );
