import { namedSource } from '../kernel/aids/naming.js';
import { insist } from '../kernel/checks/insist.js';
import { isFunction } from '../kernel/checks/isFunction.js';
import { need, needOptions } from '../kernel/checks/checks.js';
import { hold } from '../kernel/runtime/scope.js';
import { sourceOf } from '../kernel/runtime/source.js';
import type { Source } from '../kernel/runtime/types.js';

/** `ResizeObserver` and its kin. Some take their options here, and some in `observe`. */
type ObserverClass<Entry, Target, Init, Options> = new (
  callback: (entries: Entry[]) => void,
  init?: Init,
) => { observe(target: Target, options?: Options): void; disconnect(): void };

/**
 * Makes a source of what a `ResizeObserver`, `IntersectionObserver` or `MutationObserver` sees of
 * `target`, an entry at a time. Each run has its own observer, and disconnects it on leaving.
 * It never ends.
 *
 * @example
 * const sizes = fromObserver(ResizeObserver, document.body);
 * flow(sizes, map((entry) => entry.contentRect.width)).subscribe(console.log); // now, and at each change
 */
export const fromObserver = <Entry, Target, Init, Options>(
  Observer: ObserverClass<Entry, Target, Init, Options>,
  target: NoInfer<Target>,
  options?: NoInfer<Init & Options>,
): Source<Entry, 'data', 'error'> => {
  insist(isFunction(Observer), 'fromObserver', 'an observer class, which a server does not have');
  need(Object(target) === target, 'fromObserver', 'a target, such as an element');
  if (options !== undefined) needOptions(options, 'fromObserver');
  return namedSource(
    'fromObserver',
    sourceOf((next, _fail, _end, scope) => {
      const observer = new Observer((entries) => {
        for (const entry of entries) next(entry);
      }, options);
      try {
        observer.observe(target, options);
      } finally {
        hold(scope, () => observer.disconnect());
      }
    }),
  );
};

export default fromObserver;
