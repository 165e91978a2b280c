import { namedSource } from '../aids/naming.js';
import { needEventArguments } from '../events/shapes.js';
import type {
  ArgsOf,
  EventOptions,
  NameOf,
  OnPage,
  Subject,
  SubjectGiven,
} from '../events/subjectTypes.js';
import type { Connect, Name, Source } from '../runtime/types.js';
import { fromEvent } from './fromEvent.js';

interface Given {
  <Args extends unknown[] = never, N extends Name = Name, E extends Name = Name>(
    subject: SubjectGiven<Args>,
    name: N,
    options?: EventOptions<E>,
  ): Source<Args, N, E>;
}

interface Inferred {
  <S extends Subject, N extends NameOf<S>, const E extends Name = 'error'>(
    subject: S,
    name: N,
    options?: EventOptions<E>,
  ): Source<ArgsOf<S, N>, N, Exclude<E, N>>;
}

/**
 * `fromEvent`, with all of an event's arguments as a tuple.
 *
 * @example
 * pipe(fromEventArgs(server, 'request')).subscribe(([request, response]) => response.end());
 */
export const fromEventArgs = ((
  subject: Subject,
  name: Name,
  options: EventOptions = {},
): Source<unknown> => {
  needEventArguments('fromEventArgs', subject, name, options);
  const events = fromEvent<unknown>(subject, name, options)['@@preactor'];
  const connect: Connect<unknown> = (next, ...rest) =>
    events.connect((...args) => next(args), ...rest);
  return namedSource('fromEventArgs', { '@@preactor': { ...events, connect } });
}) as Given & OnPage<true> & Inferred;

export default fromEventArgs;
