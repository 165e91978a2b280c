import type { Name, Observer } from '../runtime/types.js';
import type { Bound } from './bind.js';

/** Listens to a facade's own events by their first argument. Returns the way to stop at once. */
export const observe = (facade: Bound, observer: Observer<unknown>): (() => void) => {
  const { valueName, errorName } = facade['@@preactor'];
  let listening = true;
  const listen = (name: Name | undefined, method: 'next' | 'error') => {
    if (name === undefined || !observer[method]) return;
    const listener = (value: unknown) => listening && observer[method]!(value);
    facade.on(name, listener);
    return () => facade.off(name, listener);
  };
  const removers = [listen(valueName, 'next'), listen(errorName, 'error')];
  return () => {
    listening = false;
    for (const remove of removers) remove?.();
  };
};
