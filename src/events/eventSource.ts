import { need, needName, needOptionalNames } from '../checks/shapes.js';
import { hold } from '../runtime/scope.js';
import { sourceOf } from '../runtime/source.js';
import type { Name, Source } from '../runtime/types.js';
import { listenerFor } from './listenerFor.js';
import type { EventOptions } from './subjectTypes.js';

/**
 * What `fromEvent` does, on behalf of the function called `caller`. The listeners given to its
 * `connect` go onto the subject as they are, so they get all of an event's arguments.
 */
export const eventSource =
  (caller: string) =>
  (subject: unknown, name: Name, options: EventOptions = {}): Source<unknown> => {
    need(typeof options === 'object', caller, 'an object');
    const { error: errorName, end: endName, ...domOptions } = options;
    const listen = listenerFor(caller, subject, domOptions);
    needName(name, caller);
    needOptionalNames([errorName, endName], caller);
    return sourceOf(
      (next, fail, end, scope) => {
        hold(scope, listen(name, next));
        if (errorName !== undefined) hold(scope, listen(errorName, fail));
        if (endName !== undefined) hold(scope, listen(endName, end));
      },
      name,
      errorName,
    );
  };
