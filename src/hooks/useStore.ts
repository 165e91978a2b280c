import { useSyncExternalStore } from 'react';
import { needStores } from '../state/shapes.js';
import type { ReadableStore } from '../state/types.js';
import { useSited } from './aids.js';

/**
 * The value of a `store`, `toStore` or `derive`. The server and hydration see its initial value.
 *
 * @example
 * const count = useStore(counter);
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
