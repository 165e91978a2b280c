import type { Transducer } from '../protocol/types.js';
import { attempt } from '../runtime/attempt.js';
import { report } from '../runtime/report.js';
import { run } from '../runtime/run.js';
import { createScope, shut, type Scope } from '../runtime/scope.js';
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
  const newOutlet = (): Scope => createScope((error) => tell('error', error));
  let outlet = newOutlet();
  let started = false;
  let released = false;
  let input: ((value: unknown) => void) | undefined;
  let mounted = false;
  let retired = false;

  const tell = (method: keyof Observer<unknown>, value?: unknown): void => {
    const given = latest();
    const observer = typeof given === 'function' ? { next: given } : given;
    if (!retired && observer[method]) attempt(() => observer[method]!(value as never), report);
    else if (method === 'error') report(value);
  };

  const start = (): void => {
    outlet = newOutlet();
    started = true;
    released = false;
    run(
      (next) => (input = next),
      [operator],
      outlet,
      (_, value) => tell('next', value),
      () => tell('complete'),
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
