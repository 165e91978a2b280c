import { report } from '../runtime/report.js';
import type { Source } from '../runtime/types.js';
import { attach } from './attach.js';

/** Listens to all `sources`, releasing each at its own end, and ends when all have ended. */
export const join = <T>(
  sources: Source<T>[],
  next: (value: T, index: number) => void,
  fail: (error: unknown) => void,
  end: () => void,
): (() => void) => {
  let open = sources.length;
  const leavers = sources.map((source, index) =>
    attach(
      source['@@preactor'][0],
      (value) => next(value, index),
      fail,
      () => --open || end(),
      // Once the pipeline has let go, it no longer hears `fail`.
      (error) => (open < 0 ? report : fail)(error),
    ),
  );
  if (!sources.length) end();
  return () => {
    open = -1;
    leavers.map((leave) => leave());
  };
};
