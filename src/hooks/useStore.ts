import { useSyncExternalStore } from 'react';
import { need } from '../checks/shapes.js';
import type { ReadableStore } from '../state/types.js';

/**
 * The value of a `store` or `toStore`, without tearing. The server and hydration see its initial
 * value.
 *
 * @example
 * const count = useStore(counter);
 */
export const useStore = <T>(store: ReadableStore<T>): T => {
  need(store?.['@@preactor'] && store.get, 'useStore', 'what store or toStore returns');
  return useSyncExternalStore(store.subscribe, store.get, () => store['@@preactor'].initialValue);
};
