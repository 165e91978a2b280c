// Numbers come from data, where TypeScript cannot check them, so these checks are in every build.
import { showing } from '../aids/stacks.js';
import { explained } from './checks.js';

/** Passes whole numbers and the infinities. */
export const needInteger = (value: number, name: string): void => {
  if (Math.floor(value) !== value) throw showing(value, TypeError(explained(name, 'an integer')));
};

export const needUnsigned = (value: number, name: string): void => {
  if (!Number.isInteger(value) || value < 0)
    throw showing(value, TypeError(explained(name, 'an unsigned integer')));
};

/** Passes a whole number from `least` up, and `Infinity`. */
export const needCount = (value: number, name: string, what: string, least: number): void => {
  if (Math.floor(value) !== value || value < least) {
    throw showing(value, TypeError(explained(name, `${what} of ${least} or more`)));
  }
};

export const needDuration = (ms: number, name: string): void => {
  if (!Number.isFinite(ms) || ms < 0) throw showing(ms, TypeError(explained(name, 'ms >= 0')));
  // Timers fire at once past this.
  if (ms > 2 ** 31 - 1) throw showing(ms, RangeError(explained(name, 'ms <= 2**31 - 1')));
};
