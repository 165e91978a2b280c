// The options of `retry` and `repeat`.

export interface RetryOptions {
  /** How often the input may be started again, in all. */
  times?: number;
  /** The ms before the next start. `n` counts the failures since the last value, from 1. */
  wait?: number | ((n: number, error: unknown) => number);
  /** Whether a failure is worth another start. A promise is awaited. */
  when?: (error: unknown) => unknown;
  /** `n` goes back to 0 once a start has lasted this many ms, and no longer at each value. */
  resetAfter?: number | null;
  /** From 0 to 1: each wait is shortened by a random share of itself, up to this. */
  jitter?: number | null;
  /** Is called before each wait, with its length. */
  onRetry?: ((error: unknown, n: number, ms: number) => void) | null;
  unref?: boolean;
}

export interface RepeatOptions {
  /** How often the input is started again. */
  times?: number;
  /** The ms before the next start. `n` counts the ends, from 1. */
  wait?: number | ((n: number) => number);
  unref?: boolean;
}
