import type { Transducer } from '../protocol/types.js';
import { run } from '../runtime/run.js';
import { createScope, shut, type Scope } from '../runtime/scope.js';
import { tell, toObserver } from '../runtime/tell.js';
import type { Observer } from '../runtime/types.js';

/** The run behind `useHandler`, for one set of its `deps`. */
export interface HandlerRun {
  send: (value: unknown) => void;
  /** For an effect, which StrictMode may clean up and run again at once. Returns the cleanup. */
  mount: () => () => void;
  /** The component is really gone, or has other `deps`. */
  retire: () => void;
}

export const createHandlerRun = (
  operator: Transducer,
  latest: () => ((value: never) => void) | Observer<never>,
): HandlerRun => {
  const newOutlet = (): Scope => createScope((error) => pass('error', error));
  let outlet = newOutlet();
  let started = false;
  let released = false;
  let input: ((value: unknown) => void) | undefined;
  let mounted = false;
  let retired = false;

  // Once it is retired nobody listens, so a failure is reported.
  const pass = (method: keyof Observer<unknown>, value?: unknown): void =>
    tell(retired ? {} : toObserver(latest()), method, value);

  const start = (): void => {
    outlet = newOutlet();
    started = true;
    released = false;
    run(
      (next) => (input = next),
      [operator],
      outlet,
      (_, value) => pass('next', value),
      () => pass('complete'),
    );
  };

  const release = (): void => {
    released = true;
    shut(outlet);
  };

  return {
    send: (value) => {
      if (retired) return;
      // A child's effects come before its parent's.
      if (!started) start();
      input?.(value);
    },
    mount: () => {
      mounted = true;
      if (!started || released) start();
      return () => {
        mounted = false;
        // StrictMode's rehearsal must not drop what a child has sent.
        if (retired) return release();
        queueMicrotask(() => {
          if (!mounted) release();
        });
      };
    },
    // The effect's cleanup releases it, if the effect ran: React forbids updates before that.
    retire: () => {
      retired = true;
      if (!mounted) queueMicrotask(release);
    },
  };
};
