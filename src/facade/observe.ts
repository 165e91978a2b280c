import type { Emitter } from '#emitter';
import type { Name, Observer, Source } from '../kernel/runtime/types.js';

/** An emitter whose face as a source names its events. */
export interface Observed extends Emitter {
  '@@preactor': Source<unknown>['@@preactor'];
}

/** Listens to a facade's own events by their first argument. Returns the way to stop at once. */
export const observe = (facade: Observed, observer: Observer<unknown>): (() => void) => {
  const { valueName, errorName } = facade['@@preactor'];
  let listening = true;
  const listen = (name: Name | undefined, method: 'next' | 'error') => {
    if (name === undefined || !observer[method]) return;
    const listener = (value: unknown) => (listening ? observer[method]!(value) : undefined);
    facade.on(name, listener);
    return () => facade.off(name, listener);
  };
  const removers = [listen(valueName, 'next'), listen(errorName, 'error')];
  return () => {
    listening = false;
    for (const remove of removers) remove?.();
  };
};
