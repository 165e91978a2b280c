import { namedSource } from '../kernel/aids/naming.js';
import { needEventArguments } from '../engines/events/checks.js';
import type {
  ArgsOf,
  EventOptions,
  NameOf,
  OnPage,
  Subject,
  SubjectGiven,
} from '../engines/events/subjectTypes.js';
import type { Connect, Name, Source } from '../kernel/runtime/types.js';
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
 * Makes a source of an emitter's events that have several arguments. Each value is all of them, as
 * an array. It is otherwise as `fromEvent`.
 *
 * @rxjs `fromEvent`, for an event with several arguments
 * @example
 * const emitter = new EventEmitter<{ move: [x: number, y: number] }>();
 * flow(fromEventArgs(emitter, 'move')).subscribe(console.log);
 * emitter.emit('move', 1, 2); // logs [1, 2]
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
