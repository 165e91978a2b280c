// What those who watch a run may know of a scope's releases, which are called the latest first.
import type { Scope } from '../runtime/scope.js';

/** Whether `scope` has shut, and has come to its last release. */
export const isReleased = (scope: Scope): boolean => !scope.isOpen && !scope.releases.length;

/** Calls `before` as `scope` shuts, ahead of all that it holds so far, and `after` behind all. */
export const aroundReleases = (scope: Scope, before: () => void, after: () => void): void => {
  scope.releases.push(before);
  scope.releases.unshift(after);
};
