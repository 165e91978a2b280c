import { eventSource } from '../helpers/eventSource.js';
import type {
  ArgsOf,
  EventOptions,
  NameOf,
  Subject,
  SubjectGiven,
} from '../helpers/subjectTypes.js';
import type { Name, Source } from '../runtime/types.js';

interface FromEventArgs {
  <Args extends unknown[] = never, N extends Name = Name, E extends Name = Name>(
    subject: SubjectGiven<Args>,
    name: N,
    options?: EventOptions<E>,
  ): Source<Args, N, E>;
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
  subject: unknown,
  name: Name,
  options?: EventOptions,
): Source<unknown> => {
  const [connect, ...names] = eventSource('fromEventArgs')(subject, name, options)['@@preactor'];
  return {
    '@@preactor': [(next, fail, end) => connect((...args) => next(args), fail, end), ...names],
  };
}) as FromEventArgs;

export default fromEventArgs;
