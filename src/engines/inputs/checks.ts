// Like those of `kernel/checks/checks.ts`, these checks are left out of the production build.
import { NO_SITE, noted } from '../../kernel/aids/stacks.js';
import { explained, need, needNoMixUp } from '../../kernel/checks/checks.js';

/**
 * Refuses the stores that would take an observer for their listener, each by a mark of its own
 * library: a common member such as `getState` may be an observable's too.
 */
export const needNoStore = (faces: Record<string, unknown>, name: string): void => {
  const isRedux = faces.replaceReducer && faces.dispatch;
  const isNanostore = faces.listen && typeof faces.lc === 'number';
  const isSignal = faces.brand === Symbol.for('preact-signals');
  const isSvelte = /^[^)]*, ?invalidate ?=/.test(String(faces.subscribe));
  need(
    faces.forEach || !(isRedux || isNanostore || isSignal || isSvelte),
    name,
    'fromStore for a store',
  );
};

/** Svelte's `readonly` hides all marks, but for the name under which it calls its listener. */
export const needNoListenerCall = (error: unknown, name: string): void => {
  need((error as Error)?.message !== 'run is not a function', name, 'fromStore for a store');
};

/** In the place of an error that only names a twin, gives one with the cure for that kind of `work`. */
export const withCure = (work: unknown, { message: name }: Error): Error => {
  needNoMixUp(work, '@@transducer/step', name);
  const faces = Object(work);
  const isForFrom =
    faces === work &&
    (faces.subscribe ?? faces.getReader ?? faces[Symbol.asyncIterator] ?? faces[Symbol.iterator]);
  const takesArrays = /Map|catch/.test(name);
  const [kinds, one] = takesArrays
    ? ['a source, a promise or an array', '[value]']
    : ['a source or a promise', 'of(value)'];
  const cure = isForFrom
    ? "put a stream, an observable or an iterable in from, of 'preactor'"
    : `for one value, return ${one}`;
  return noted(NO_SITE, TypeError(explained(name, `${kinds} in preactor/mini: ${cure}`)));
};
