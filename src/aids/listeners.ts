import { hub } from './hub.js';
import { warn, warnUnlessAmong } from './warn.js';

/**
 * The user's call of `subscribe` may start a run. Of the `extras`, which are ignored, Svelte's
 * `derived` passes one rightly: a function that sets a bit.
 */
export const subscribing = (listener: unknown, extras: unknown[]): void => {
  for (const extra of extras) {
    if (
      typeof extra === 'function'
        ? !String(extra).includes('<<')
        : (extra as { signal?: unknown } | undefined)?.signal
    ) {
      warn('subscribe needs one {next,error}, or until');
    }
  }
  hub()?.onCall(listener);
};

/** The user's call of `on` may start a run. Node's helpers listen for `'error'` on any emitter. */
export const listeningFor = (name: unknown, known: unknown[]): void => {
  if (name !== 'error') warnUnlessAmong('on', name, known);
  hub()?.onCall();
};
