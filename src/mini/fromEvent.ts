import { needTargetArguments } from '../engines/events/checks.js';
import type {
  ListenerOptions,
  OnPageTarget,
  Target,
  TargetEvent,
} from '../engines/events/subjectTypes.js';
import { namedSource } from '../kernel/aids/naming.js';
import { warnOfUnknown } from '../kernel/aids/warn.js';
import { hold } from '../kernel/runtime/scope.js';
import { sourceOf } from '../kernel/runtime/source.js';
import type { Name, Source } from '../kernel/runtime/types.js';

interface Given {
  <T = never, N extends Name = Name, E extends Name = Name>(
    target: [T] extends [never] ? never : Target,
    name: N & string,
    options?: ListenerOptions,
  ): Source<T, N, E>;
}

interface Inferred {
  <S extends Target, N extends string>(
    target: S,
    name: N,
    options?: ListenerOptions,
  ): Source<TargetEvent<S, N>, N, Exclude<'error', N>>;
}

/**
 * Makes a source of the events of an element or another `EventTarget`. It never ends. Unlike the
 * root's, it always calls `addEventListener`, so it takes no emitter, and it has no `error` or `end`.
 *
 * @example
 * const target = new EventTarget();
 * flow(fromEvent(target, 'ping')).subscribe((event) => console.log(event.type));
 * target.dispatchEvent(new Event('ping')); // logs 'ping'
 */
export const fromEvent = ((
  target: EventTarget,
  name: string,
  options?: object,
): Source<unknown> => {
  needTargetArguments(target, name, options);
  warnOfUnknown('fromEvent', options, ['once', 'passive', 'capture', 'signal']);
  // A later change of `capture` would keep the listener from being removed.
  const fixed = { ...options };
  return namedSource(
    'fromEvent',
    sourceOf((next, _fail, _end, scope) => {
      target.addEventListener(name, next, fixed);
      hold(scope, () => target.removeEventListener(name, next, fixed));
    }, name),
  );
}) as Given & OnPageTarget & Inferred;

export default fromEvent;
