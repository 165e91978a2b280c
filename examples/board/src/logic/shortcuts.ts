import {
  filter,
  flow,
  map,
  scan,
  startWith,
  switchMap,
  timer,
  type Flow,
  type Source,
} from 'preactor/mini';
import { withKey, type Command } from '../model';

/** The commands that keys spell. An empty key breaks a sequence, and so does a second's pause. */
export const commandsOf = (keys: Source<string>): Flow<Command> =>
  flow(
    keys,
    switchMap((key) =>
      flow(
        timer(1000),
        map(() => ''),
        startWith(key),
      ),
    ),
    scan(withKey, { last: '' }),
    map(({ command }) => command),
    filter(Boolean),
  );
