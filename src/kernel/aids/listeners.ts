import { hub, type Joiner, type Label } from './hub.js';
import type { AnySource } from './naming.js';
import { warn, warnUnlessAmong } from './warn.js';

/** Svelte's `derived` passes one rightly: a function that sets a bit. */
const warnOfExtra = (extra: unknown): void => {
  const isFunction = typeof extra === 'function';
  if (
    isFunction ? !String(extra).includes('<<') : (extra as { signal?: unknown } | undefined)?.signal
  ) {
    warn(
      'subscribe takes one argument, and ignores the second. For an error listener, write subscribe({ next, error }). For a signal, use until(signal).',
    );
  }
};

/** The user's call of `subscribe` may start a run. Its `extras` are ignored. */
export const subscribing = (listener: unknown, extras: unknown[]): void => {
  extras.forEach(warnOfExtra);
  hub()?.onCall(listener);
};

/** The user's call of `on` may start a run. Node's helpers listen for `'error'` on any emitter. */
export const listeningFor = (name: unknown, known: unknown[]): void => {
  if (name !== 'error') warnUnlessAmong('on', 'event', name, known);
  hub()?.onCall();
};

/** A plain `listener` is about to join `pipeline`, whose latest run has this `outlet`. */
export const joining = <T extends Joiner>(
  pipeline: object,
  outlet: object | undefined,
  listener: T,
): T => {
  hub()?.onJoin?.(pipeline, outlet, listener);
  return listener;
};

/** `listeners` are being taken off a pipeline. */
export const parting = (kind: 'end' | 'leave', listeners: (object | undefined)[]): void =>
  hub()?.onPart?.(kind, listeners);

const outlets = /* @__PURE__ */ new WeakMap<object, object>();

/** The latest run of `shared`, a `pipe` of `preactor/mini`, has this `outlet`. */
export const runningIn = (shared: object, outlet: object): void => void outlets.set(shared, outlet);

/** `joining`, for `preactor/mini`. Its `subject` and `replay` have no run to see, so each listener is one. */
export const joiningShared = <T extends Joiner>(shared: AnySource, listener: T): T => {
  const hasRun = (shared['@@preactor'].connect as Label).stageName === 'pipe';
  return joining(shared, hasRun ? outlets.get(shared) : { isOpen: true }, listener);
};
