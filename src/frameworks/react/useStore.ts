import { useSyncExternalStore } from 'react';
import { needStores } from '../../engines/state/checks.js';
import type { ReadableStore } from '../../engines/state/types.js';
import { useSited } from './aids.js';

/**
 * Renders the value of a `store`, `toStore` or `derive`, and again when it changes. The server and
 * hydration see its initial value.
 *
 * @example
 * const counter = store(0);
 * const Counter = () => `${useStore(counter)} clicks`; // '0 clicks', until it is set
 */
export const useStore = <T>(store: ReadableStore<T>): T => {
  needStores([store], 'useStore');
  const source = store['@@preactor'];
  return useSyncExternalStore(
    useSited(source.onAnyChange ?? store.subscribe),
    store.get,
    () => source.initialValue,
  );
};
