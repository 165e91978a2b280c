import { hub } from './hub.js';
import { subscribing } from './listeners.js';
import { named } from './naming.js';

type Subscribe = (listener: never) => () => void;

interface AnyStore {
  '@@preactor': { connect: object; onAnyChange?: Subscribe };
  subscribe: Subscribe;
}

/** By Svelte's contract, a store may be given a second function, of no parameters. */
const isNoInvalidator = (extra: unknown): unknown => typeof extra !== 'function' || extra.length;

const seen =
  (store: object, subscribe: Subscribe) =>
  (listener: never, ...extras: unknown[]): (() => void) => {
    subscribing(listener, extras.length ? extras.filter(isNoInvalidator) : extras);
    return hub()?.onListen(store, subscribe, listener) ?? subscribe(listener);
  };

/** `namedSource`, for a store: each of its plain listeners is seen too, as a run. */
export const namedStore = <T extends AnyStore>(name: string, store: T): T => {
  const side = store['@@preactor'];
  store.subscribe = seen(store, store.subscribe);
  if (side.onAnyChange) side.onAnyChange = seen(store, side.onAnyChange);
  return named(name, store, 1, side.connect);
};
