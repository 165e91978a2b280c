import { asDeepAs } from '../../kernel/aids/depth.js';
import { within } from '../../kernel/aids/runs.js';
import { createScope, hold, shut, type Scope } from '../../kernel/runtime/scope.js';
import type { Fail } from '../../kernel/runtime/attempt.js';

/**
 * A scope for one part of a combined source. What its cleanup throws is a failure of the `whole`.
 * Once that has shut, `fail` is no longer heard, so it counts as thrown by a cleanup of the whole.
 */
export const partOf = (whole: Scope, fail: Fail): Scope =>
  within(
    whole,
    asDeepAs(
      whole,
      createScope((error) => (whole.isOpen ? fail : whole.raise)(error)),
    ),
  );

/** A part for each of `sources`. All are shut with the `whole`, in their order. */
export const partsAtOnce = (whole: Scope, fail: Fail, sources: unknown[]): Scope[] => {
  const parts = sources.map(() => partOf(whole, fail));
  hold(whole, () => parts.forEach(shut));
  return parts;
};

/** Gives the way to make one part after another. The latest is shut with the `whole`. */
export const partsInTurn = (whole: Scope, fail: Fail): (() => Scope) => {
  let part: Scope | undefined;
  hold(whole, () => {
    if (part) shut(part);
  });
  return () => (part = within(whole, { ...partOf(whole, fail), isOpen: whole.isOpen }));
};
