// The checks that TypeScript makes too. The production build leaves them out as it does the aids.
import type { Label } from '../aids/hub.js';
import { NO_SITE, noted } from '../aids/stacks.js';

/** The message of a wrong argument. The production build puts `name` in the place of its call. */
export const explained = (name: string, what: string): string => name + ' needs ' + what;

export const need = (ok: unknown, name: string, what: string): void => {
  if (!ok) throw TypeError(explained(name, what));
};

export const needFunction = (value: unknown, name: string): void =>
  need(typeof value === 'function', name, 'a function');

export const needFunctions = (values: unknown[], name: string): void => {
  for (const value of values) needFunction(value, name);
};

export const needIterable = (value: unknown, name: string): void =>
  need((value as Iterable<unknown> | undefined)?.[Symbol.iterator], name, 'an iterable');

/** `need`, for what a callback has returned, where the stack may have no frame of the user's. */
export const needResult = (ok: unknown, name: string, what: string): void => {
  if (!ok) throw noted(NO_SITE, TypeError(explained(name, what)));
};

/** An operator that is not called takes the next transformer for its argument, and gives an operator. */
export const needTransformer = (value: unknown): void => {
  if (typeof value === 'function') {
    need(Object(value)['@@transducer/step'], Object(value).stageName ?? 'a function', 'a call');
  }
};

/** The same where no statement fits. */
export const checkedTransformer = <T>(value: T): T => {
  needTransformer(value);
  return value;
};

/** Refuses the transformer that an operator gets in the place of an optional callback. */
export const needCall = (argument: unknown, name: string): void =>
  need(!Object(argument)['@@transducer/step'], name, 'a call');

export const needFlag = (value: unknown, name: string): void =>
  need(value === !!value, name, 'a boolean');

export const needOptions = (value: unknown, name: string): void =>
  need(Object(value) === value, name, 'an object');

export const needName = (value: unknown, name: string): void =>
  need(typeof value === 'string' || typeof value === 'symbol', name, 'an event name');

/** Passes the names that are left out. */
export const needOptionalNames = (values: unknown[], name: string): void => {
  for (const value of values) if (value !== undefined) needName(value, name);
};

/**
 * A function of a source that is given as an operator is called with a transformer, and returns a
 * source. This refuses a `value` that has the `mark` of the one, in the place of the other.
 */
export const needNoMixUp = (value: unknown, mark: string, name: string): void =>
  need(!Object(value)[mark], name, 'through for a function of a source');

export const needSource = (value: unknown, name: string): void => {
  needNoMixUp(value, '@@transducer/step', name);
  need(Object(value)['@@preactor'], name, 'from, fromEvent or fromPromise');
};

/** A flow has a run for each listener, so there is none to keep. Those of `mini` go by their name. */
export const needShared = (value: unknown, name: string): void => {
  const { dispose, '@@preactor': side } = Object(value);
  const { connect } = Object(side) as { connect?: Label };
  const isShared = side && (dispose || /^(pipe|subject|replay)$/.test(connect!.stageName!));
  need(isShared, name, 'a shared run: put the source in pipe or replay');
};

export const needSources = (values: unknown[], name: string): void => {
  for (const value of values) {
    need(!Array.isArray(value), name, 'sources: spread the array');
    needSource(value, name);
  }
};

/** The argument of `subscribe`: a function, or an object of up to three. */
export const needObserver = (value: unknown, name: string = 'subscribe'): void => {
  const { next, error, complete } = Object(value);
  const isObject = typeof value === 'object' && value;
  needFunctions(isObject ? [next, error, complete].filter((given) => given) : [value], name);
};

export const needReducer = (value: unknown, name: string): void =>
  need(Object(value)['@@transducer/step'] || typeof value === 'function', name, 'a reducer');
