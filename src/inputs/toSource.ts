import { isFunction } from '../checks/isFunction.js';
import { need } from '../checks/shapes.js';
import { report } from '../runtime/report.js';
import { hold } from '../runtime/scope.js';
import { isSource, sourceOf } from '../runtime/source.js';
import type { Source } from '../runtime/types.js';
import { observableSource } from './observableSource.js';
import { isThenable, promiseSource } from './promiseSource.js';
import { read } from './read.js';

/** What `from` does, on behalf of the function called `name`. */
export const toSource = (input: unknown, name: string): Source<unknown> => {
  if (isSource(input)) return input;
  if (isThenable(input)) return promiseSource(input);
  const faces = Object(input);
  if (isFunction(faces.subscribe)) {
    // Redux and zustand, Preact signals, nanostores, and Svelte.
    need(
      !(faces.getState ?? faces.peek ?? faces.listen ?? (faces.set && faces.update)),
      name,
      'fromStore for a store',
    );
    return observableSource(faces, name);
  }
  need(
    faces.getReader ?? faces[Symbol.asyncIterator] ?? faces[Symbol.iterator],
    name,
    'a source, promise, iterable or observable',
  );
  return sourceOf((next, fail, end, scope) => {
    const close = read(faces, next, fail, end);
    // A pipeline's end does not wait for a close, so its failure comes too late for the listeners.
    hold(scope, () => close().catch(report));
  });
};
