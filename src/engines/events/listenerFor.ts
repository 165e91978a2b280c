import type { Name } from '../../kernel/runtime/types.js';

type Faces = Record<string, { call?: unknown } | undefined>;
type Method = (name: Name, listener: unknown, options?: object) => void;

/** Adds a listener, which gets all of an event's arguments, and returns the way to remove it. */
export type Listen = (name: Name, listener: (...args: never[]) => void) => () => void;

/** Finds out how to listen to an emitter or an `EventTarget`. */
export const listenerFor = (subject: unknown, domOptions?: object): Listen => {
  const faces = subject as Faces;
  // A page's own functions are members of its window, whatever they are called.
  const isGlobal = (faces.window ?? faces.globalThis) === faces;
  // `call` tells a method from an element that a form exposes under that name. And a
  // `MediaQueryList` is no emitter: its `addListener` takes no name.
  const [add, remove, ...rest]: [string, string, object?] =
    !isGlobal && faces.off?.call
      ? ['on', 'off']
      : !isGlobal && faces.removeListener?.call && !(faces.media && faces.addEventListener)
        ? [faces.addListener ? 'addListener' : 'on', 'removeListener']
        : ['addEventListener', 'removeEventListener', domOptions];
  return (name, listener) => {
    (faces[add] as Method)(name, listener, ...rest);
    return () => (faces[remove] as Method)(name, listener, ...rest);
  };
};
