import { filter, map, scan, startWith, switchMap, timer, type Observable } from 'rxjs';
import { withKey, type Command, type Typed } from '../../../examples/board/src/model';

export const commandsOf = (keys: Observable<string>): Observable<Command> =>
  keys.pipe(
    switchMap((key) =>
      timer(1000).pipe(
        map(() => ''),
        startWith(key),
      ),
    ),
    scan<string, Typed>(withKey, { last: '' }),
    map(({ command }) => command),
    filter(Boolean),
  );
