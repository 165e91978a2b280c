import { isSource } from '../../kernel/runtime/source.js';
import type { Source } from '../../kernel/runtime/types.js';
import { withCure } from './checks.js';
import { isThenable, promiseSource } from './promiseSource.js';

/** Makes a source of a source or a promise, on behalf of the twin called `name`. */
export const plainSource = (input: unknown, name: string): Source<unknown> => {
  if (isSource(input)) return input;
  if (isThenable(input)) return promiseSource(input);
  throw withCure(input, TypeError(name));
};
