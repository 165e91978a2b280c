/*
 * The traits of the timed operators, which `perKey` and `useHandler` go by. They are kept here, and
 * not in each operator, so that a program with neither pays for none. `timed` takes no name that has
 * no row. Each row is a constant of its own, so that a bundle has only those that it reads.
 *
 * An operator keeps an order if it matters whether a value comes to the same run or to the next:
 * it holds something past the end, and lets one value wait for another or take its place.
 *
 *   row          keeps an order   has under way
 *   PLAIN        no               values, timers, and what it makes known by `listenAside` or `letGo`
 *   FOLLOWING    no               a second source, which those of 1.2.0 do not make known
 *   RECOVERING   no               inner work, which may be a source
 *   PACING       yes              values and timers
 *   AWAITING     yes              promises, which `letGo`, or else `onRelease`, lets go of
 *   OPENING      yes              inner work, which may be a source
 *   NESTING      yes              whole runs
 */
export const PLAIN = [
  'accumulateInterval',
  'batch',
  'debounce',
  'debounceLeading',
  'delay',
  'endOnError',
  'finalize',
  'splitLines',
  'startWith',
  'throttleFrame',
  'timeout',
] as const;
export const FOLLOWING = ['until', 'withLatestFrom'] as const;
export const RECOVERING = ['catchError'] as const;
export const PACING = ['rateLimit', 'throttle'] as const;
export const AWAITING = ['coalesce', 'mapAsync', 'mapLatest'] as const;
export const OPENING = ['concatMap', 'exhaustMap', 'mergeMap', 'switchMap', 'through'] as const;
export const NESTING = ['perKey'] as const;

export type TimedName = (
  | typeof PLAIN
  | typeof FOLLOWING
  | typeof RECOVERING
  | typeof PACING
  | typeof AWAITING
  | typeof OPENING
  | typeof NESTING
)[number];
