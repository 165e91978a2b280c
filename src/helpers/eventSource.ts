import { need } from '../protocol/check.js';
import type { Name, Source } from '../runtime/types.js';
import type { EventOptions } from './subjectTypes.js';

type Faces = Record<string, { call?: unknown } | undefined>;
type Method = (name: Name, listener: unknown, options?: object) => void;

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
    const faces = subject as Faces;
    // `call` tells a method from an element that a form or a window exposes under that name. And a
    // `MediaQueryList` is no emitter: its `addListener` takes no name.
    const [add, remove, ...rest]: [string, string, object?] = faces?.off?.call
      ? ['on', 'off']
      : faces?.removeListener?.call && !(faces.media && faces.addEventListener)
        ? ['addListener', 'removeListener']
        : ['addEventListener', 'removeEventListener', domOptions];
    need(faces?.[add] && faces[remove], caller, 'an emitter or EventTarget');
    names.map((given = name) => needName(given, caller));
    return {
      '@@preactor': [
        (...listeners) => {
          const apply = (method: string) =>
            names.map(
              (name, i) => name == null || (faces[method] as Method)(name, listeners[i], ...rest),
            );
          apply(add);
          return () => apply(remove);
        },
        name,
        error,
      ],
    };
  };
