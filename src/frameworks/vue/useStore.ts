import type { ShallowRef } from 'vue';
import { needStores } from '../../engines/state/checks.js';
import type { ReadableStore } from '../../engines/state/types.js';
import { warnOfUnknown } from '../../kernel/aids/warn.js';
import type { UseStoreOptions } from '../types.js';
import { needScope } from './checks.js';
import { refWhileShown } from './refWhileShown.js';

/**
 * Gives the value of a `store`, `toStore` or `derive` as a read-only ref. It listens while the
 * component is shown. With `ssr`, the server and hydration see the store's initial value.
 *
 * @example
 * import { useStore } from 'preactor/vue';
 * const counter = store(0);
 * const setup = () => ({ count: useStore(counter) }); // {{ count }} shows 0, until it is set
 */
export const useStore = <T>(
  store: ReadableStore<T>,
  options?: UseStoreOptions,
): Readonly<ShallowRef<T>> => {
  needScope('useStore');
  needStores([store], 'useStore');
  warnOfUnknown('useStore', options, ['ssr']);
  return refWhileShown(
    options?.ssr ? store['@@preactor'].initialValue : store.get(),
    store.subscribe,
  );
};
