import { isRef, isShallow, toValue, watch, type WatchSource } from 'vue';
import { namedSource } from '../../kernel/aids/naming.js';
import { warnOfUnknown } from '../../kernel/aids/warn.js';
import { need } from '../../kernel/checks/checks.js';
import { hold } from '../../kernel/runtime/scope.js';
import { sourceOf } from '../../kernel/runtime/source.js';
import type { Source } from '../../kernel/runtime/types.js';
import { apart } from './apart.js';

export interface FromRefOptions {
  /** Whether a change inside the value counts too. */
  deep?: boolean;
}

/**
 * Makes a source of a ref or a getter: its value at once, and then each change. What the getter throws
 * is a failure. It never ends, and may outlive the component that first listened.
 *
 * @example
 * import { fromRef } from 'preactor/vue';
 * import { ref } from 'vue';
 * const text = ref('a');
 * flow(fromRef(text)).subscribe(console.log); // logs 'a'
 * text.value = 'b'; // logs 'b'
 */
export const fromRef = <T>(
  source: WatchSource<T>,
  options?: FromRefOptions,
): Source<T, 'data', 'error'> => {
  need(isRef(source) || typeof source === 'function', 'fromRef', 'a ref or a getter');
  warnOfUnknown('fromRef', options, ['deep']);
  return namedSource(
    'fromRef',
    sourceOf((next, fail, _end, scope) => {
      let failure: [error: unknown] | undefined;
      // Left to Vue, an exception would be logged, and then given as the value `undefined`.
      const read = (): unknown => {
        failure = undefined;
        try {
          return toValue(source);
        } catch (error) {
          return (failure = [error]);
        }
      };
      const onChange = (value: unknown): void => (failure ? fail(failure[0]) : next(value as T));
      // Vue must be given a shallow ref itself, to tell of a `triggerRef`.
      const watched = isShallow(source) ? source : read;
      const how = { deep: options?.deep, immediate: true, flush: 'sync' } as const;
      hold(
        scope,
        apart(() => watch(watched, onChange, how)),
      );
    }),
  );
};
