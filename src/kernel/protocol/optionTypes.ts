// The options of single exports. They stand apart, since `preactor/core` has every type and no operator.

export interface DebounceLeadingOptions {
  /** Whether the last value of a burst of several is emitted too, when the burst is over. */
  trailing?: boolean;
  unref?: boolean;
}

export interface PerKeyOptions {
  /** A key is ended and forgotten after this many ms without a value. */
  idle?: number;
  unref?: boolean;
}

export interface SplitLinesOptions {
  /** What ends a line, in the place of LF, CRLF and CR. It is taken literally. */
  separator?: string;
  /** A label that `TextDecoder` takes. A byte-order mark overrides it. */
  encoding?: string;
  /** Whether a line with bad bytes is a failure. Otherwise they become U+FFFD. */
  fatal?: boolean;
  /** A longer line is a failure, and is skipped. */
  maxLength?: number;
}

export interface ThrottleOptions {
  /** Whether a value that comes after a quiet spell is emitted at once. */
  leading?: boolean;
  /** Whether the latest value held back is emitted when its wait is over. */
  trailing?: boolean;
  unref?: boolean;
}

export interface TimeoutLimits {
  /** The longest wait for the first value. By default it is `each`. */
  first?: number;
  /** The longest gap between values. By default there is no limit. */
  each?: number;
}

export interface AsyncIterableOptions {
  /** How many values may be unread. By default 100,000. */
  limit?: number;
}
