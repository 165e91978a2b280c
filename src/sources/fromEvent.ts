import { namedSource } from '../kernel/aids/naming.js';
import { warnOfUnknown } from '../kernel/aids/warn.js';
import { listenerFor } from '../engines/events/listenerFor.js';
import { needEventArguments } from '../engines/events/checks.js';
import type {
  ArgsOf,
  EventOptions,
  First,
  NameOf,
  OnPage,
  Subject,
  SubjectGiven,
} from '../engines/events/subjectTypes.js';
import { hold } from '../kernel/runtime/scope.js';
import { sourceOf } from '../kernel/runtime/source.js';
import type { Name, Source } from '../kernel/runtime/types.js';

interface Given {
  <T = never, N extends Name = Name, E extends Name = Name>(
    subject: SubjectGiven<T>,
    name: N,
    options?: EventOptions<E>,
  ): Source<T, N, E>;
}

interface Inferred {
  <S extends Subject, N extends NameOf<S>, const E extends Name = 'error'>(
    subject: S,
    name: N,
    options?: EventOptions<E>,
  ): Source<First<ArgsOf<S, N>>, N, Exclude<E, N>>;
}

/**
 * Makes a source of the events of an element, another `EventTarget` or an emitter. Each value is
 * the event's first argument. It fails and ends only at the events that `options` names.
 *
 * @rxjs `fromEvent`
 * @example
 * const target = new EventTarget();
 * flow(fromEvent(target, 'ping')).subscribe((event) => console.log(event.type));
 * target.dispatchEvent(new Event('ping')); // logs 'ping'
 */
export const fromEvent = ((
  subject: unknown,
  name: Name,
  options: EventOptions = {},
): Source<unknown> => {
  needEventArguments('fromEvent', subject, name, options);
  warnOfUnknown('fromEvent', options, ['error', 'end', 'once', 'passive', 'capture', 'signal']);
  const { error: errorName, end: endName, ...domOptions } = options;
  const listen = listenerFor(subject, domOptions);
  return namedSource(
    'fromEvent',
    sourceOf(
      // These go onto the subject as they are, which is how `fromEventArgs` gets all arguments.
      (next, fail, end, scope) => {
        hold(scope, listen(name, next));
        if (errorName !== undefined) hold(scope, listen(errorName, fail));
        if (endName !== undefined) hold(scope, listen(endName, end));
      },
      name,
      errorName,
    ),
  );
}) as Given & OnPage<false> & Inferred;

export default fromEvent;
