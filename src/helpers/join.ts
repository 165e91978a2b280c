import { run } from '../runtime/run.js';
import type { Source } from '../runtime/types.js';

/** Listens to all `sources`, releasing each at its own end, and ends when all have ended. */
export const join = <T>(
  sources: Source<T>[],
  next: (value: T, index: number) => void,
  fail: (error: unknown) => void,
  end: () => void,
): (() => void) => {
  const stops: (() => void)[] = [];
  let open = sources.length;
  if (!open) end();
  sources.forEach((source, index) =>
    run(
      source['@@preactor'][0],
      [],
      (value) => next(value, index),
      fail,
      () => --open || end(),
      (stop) => stops.push(stop),
    ),
  );
  return () => stops.forEach((stop) => stop());
};
