// Numbers come from data, where TypeScript cannot check them, so these checks are in every build.
// The production build leaves out `explain`, and so throws the bare name.
import { explain } from './shapes.js';

/** Passes whole numbers and the infinities. */
export const needInteger = (value: number, name: string): void => {
  if (Math.floor(value) === value) return;
  explain(TypeError, name, 'an integer');
  throw TypeError(name);
};

export const needUnsigned = (value: number, name: string): void => {
  if (Number.isInteger(value) && value >= 0) return;
  explain(TypeError, name, 'an unsigned integer');
  throw TypeError(name);
};

/** Passes a whole number from `least` up, and `Infinity`. */
export const needCount = (value: number, name: string, what: string, least: number): void => {
  if (Math.floor(value) === value && value >= least) return;
  explain(TypeError, name, `${what} of ${least} or more`);
  throw TypeError(name);
};

export const needDuration = (ms: number, name: string): void => {
  const isWait = Number.isFinite(ms) && ms >= 0;
  // Timers fire at once past this.
  if (isWait && ms <= 2 ** 31 - 1) return;
  const Failure = isWait ? RangeError : TypeError;
  explain(Failure, name, 'ms from 0 to 2**31 - 1');
  throw Failure(name);
};
