import { within } from '../../kernel/aids/runs.js';
import { isFunction } from '../../kernel/checks/isFunction.js';
import { needNoMixUp, needResult } from '../../kernel/checks/checks.js';
import { report } from '../../kernel/runtime/report.js';
import { hold } from '../../kernel/runtime/scope.js';
import { isSource, sourceOf } from '../../kernel/runtime/source.js';
import type { Source } from '../../kernel/runtime/types.js';
import { observableSource } from './observableSource.js';
import { isThenable, promiseSource } from './promiseSource.js';
import { read } from './read.js';
import { needNoStore } from './checks.js';

/**
 * Makes a source of anything that `from` takes, on behalf of the function called `name`. It gives
 * nothing for a plain iterable, whose timing is up to the caller.
 */
export const asSource = (input: unknown, name: string): Source<unknown> | undefined => {
  if (isSource(input)) return input;
  if (isThenable(input)) return promiseSource(input);
  const faces = Object(input);
  if (isFunction(faces.subscribe)) {
    needNoStore(faces, name);
    return observableSource(faces, name);
  }
  if (faces.getReader ?? faces[Symbol.asyncIterator]) {
    return sourceOf((next, fail, end, scope) => {
      within(scope, faces.ownLoop);
      const close = read(faces, next, fail, end);
      // A pipeline's end does not wait for a close, so its failure comes too late for the listeners.
      hold(scope, () => close().catch(report));
    });
  }
  needNoMixUp(input, '@@transducer/step', name);
  needResult(faces[Symbol.iterator], name, 'a source, promise, iterable or observable');
};
