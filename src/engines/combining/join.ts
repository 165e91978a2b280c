import { attach } from '../../kernel/runtime/attach.js';
import type { Scope } from '../../kernel/runtime/scope.js';
import type { Fail } from '../../kernel/runtime/attempt.js';
import type { Source } from '../../kernel/runtime/types.js';
import { partsAtOnce } from './partOf.js';

/**
 * Listens to all `sources` while `whole` is open, releasing each at its own end, and ends when all
 * have ended. `onPartEnd` hears of each end first.
 */
export const join = <T>(
  sources: Source<T>[],
  next: (value: T, index: number) => void,
  fail: Fail,
  end: () => void,
  whole: Scope,
  onPartEnd?: (index: number) => void,
): void => {
  const parts = partsAtOnce(whole, fail, sources);
  let unfinished = sources.length;
  if (!unfinished) end();
  sources.forEach((source, index) =>
    attach(
      source,
      parts[index],
      (value) => next(value, index),
      fail,
      () => {
        onPartEnd?.(index);
        if (!--unfinished) end();
      },
    ),
  );
};
