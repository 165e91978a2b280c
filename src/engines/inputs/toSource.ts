import type { Source } from '../../kernel/runtime/types.js';
import { asSource } from './asSource.js';
import { iterableSource } from './iterableSource.js';

/** What `from` does, on behalf of the function called `name`. */
export const toSource = (input: unknown, name: string): Source<unknown> =>
  asSource(input, name) ?? iterableSource(input as Iterable<unknown>);
