import { attempt, type Fail } from './attempt.js';

/** A span of time in which something is wanted, and what must be released when it is over. */
export interface Scope {
  isOpen: boolean;
  releases: (() => void)[];
  /** Takes the failures that arise in it, such as an exception from a release. */
  raise: Fail;
}

export const createScope = (raise: Fail): Scope => ({ isOpen: true, releases: [], raise });

/** Releases all that `scope` holds, the latest first, whatever throws. */
export const shut = (scope: Scope): void => {
  scope.isOpen = false;
  while (scope.releases.length) attempt(scope.releases.pop()!, scope.raise);
};

/** Calls `release` when `scope` shuts, or at once if it has shut already. */
export const hold = (scope: Scope, release: () => void): void => {
  scope.releases.push(release);
  if (!scope.isOpen) shut(scope);
};
