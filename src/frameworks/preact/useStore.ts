import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { needStores } from '../../engines/state/checks.js';
import type { ReadableStore } from '../../engines/state/types.js';
import { planning, within } from '../../kernel/aids/runs.js';
import { warnOfUnknown } from '../../kernel/aids/warn.js';
import { needComponent } from '../checks.js';
import type { UseStoreOptions } from '../types.js';

/**
 * Renders the value of a `store`, `toStore` or `derive`, and again when it changes. With `ssr`, the
 * server and hydration see its initial value.
 *
 * @example
 * import { useStore } from 'preactor/preact';
 * const counter = store(0);
 * const Counter = () => `${useStore(counter)} clicks`; // '0 clicks', until it is set
 */
export const useStore = <T>(store: ReadableStore<T>, options?: UseStoreOptions): T => {
  needComponent('useStore', useState);
  needStores([store], 'useStore');
  warnOfUnknown('useStore', options, ['ssr']);
  const side = store['@@preactor'];
  const [, render] = useState({});
  const own = useRef<{ isMounted?: boolean; value?: T }>({}).current;
  planning('useStore', own);

  useLayoutEffect(() => {
    own.isMounted = true;
    // It is called at once too, and so sees a change since the render.
    const onChange = (): void => {
      try {
        if (Object.is(store.get(), own.value)) return;
      } catch {
        // The render throws it again, for the error boundary.
      }
      render({});
    };
    return (side.onAnyChange ?? store.subscribe)(within(own, onChange));
  }, [store]);

  return (own.value = options?.ssr && !own.isMounted ? side.initialValue : store.get());
};
