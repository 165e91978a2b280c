import { hub } from './hub.js';
import { warn, warnUnlessAmong } from './warn.js';

/** Svelte's `derived` passes one rightly: a function that sets a bit. */
const warnOfExtra = (extra: unknown): void => {
  const isFunction = typeof extra === 'function';
  if (
    isFunction ? !String(extra).includes('<<') : (extra as { signal?: unknown } | undefined)?.signal
  ) {
    warn('subscribe needs {next,error}, or until');
  }
};

/** The user's call of `subscribe` may start a run. Its `extras` are ignored. */
export const subscribing = (listener: unknown, extras: unknown[]): void => {
  extras.forEach(warnOfExtra);
  hub()?.onCall(listener);
};

/** The user's call of `on` may start a run. Node's helpers listen for `'error'` on any emitter. */
export const listeningFor = (name: unknown, known: unknown[]): void => {
  if (name !== 'error') warnUnlessAmong('on', name, known);
  hub()?.onCall();
};
