import { need } from '../protocol/check.js';
import type { Name, Source } from '../runtime/types.js';
import type { EventOptions } from './subjectTypes.js';

type Methods = Record<string, (name: Name, listener: unknown, options?: object) => void>;

export const needName = (name: unknown, caller: string): void =>
  need(typeof name === 'string' || typeof name === 'symbol', caller, 'an event name');

/**
 * What `fromEvent` does, on behalf of the function called `caller`. The listeners given to its
 * `connect` go onto the subject as they are, so they get all of an event's arguments.
 */
export const eventSource =
  (caller: string) =>
  (subject: unknown, name: Name, options: EventOptions = {}): Source<unknown> => {
    need(typeof options === 'object', caller, 'an object');
    const { error, end, ...domOptions } = options;
    const names = [name, error, end];
    const methods = subject as Methods;
    // `call` tells a method from an element that a form or a window exposes under that name.
    const [add, remove, ...rest] = (
      (methods?.off?.call as unknown)
        ? ['on', 'off']
        : (methods?.removeListener?.call as unknown)
          ? ['addListener', 'removeListener']
          : ['addEventListener', 'removeEventListener', domOptions]
    ) as [string, string, object?];
    need(methods?.[add] && methods[remove], caller, 'an emitter or EventTarget');
    names.map((given = name) => needName(given, caller));
    return {
      '@@preactor': [
        (...listeners) => {
          const apply = (method: string) =>
            names.map((name, i) => name == null || methods[method](name, listeners[i], ...rest));
          apply(add);
          return () => apply(remove);
        },
        name,
        error,
      ],
    };
  };
