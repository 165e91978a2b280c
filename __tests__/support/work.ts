import { create } from '../../src/index.js';

/** A `project` whose work for `'a'` gives `'A'` after `ms`, and which notes each value's signal. */
export const answerAfter = (ms) => {
  const signals = {};
  const project = (value, signal) => {
    signals[value] = signal;
    return create(({ next, complete }) => {
      const timer = setTimeout(() => {
        next(value.toUpperCase());
        complete();
      }, ms[value] ?? ms);
      return () => clearTimeout(timer);
    });
  };
  return Object.assign(project, { signals });
};
