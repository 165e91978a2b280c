import { namedIfNew } from '../kernel/aids/naming.js';
import { toSource } from '../engines/inputs/toSource.js';
import type { Input, ValueOf } from '../engines/inputs/types.js';
import type { Source } from '../kernel/runtime/types.js';

type SourceOf<I> =
  I extends Source<infer T, infer N, infer E>
    ? Source<T, N, E>
    : I extends PromiseLike<infer T>
      ? Source<T, 'resolved', 'rejected'>
      : Source<ValueOf<I>, 'data', 'error'>;

interface From {
  <T>(values: readonly T[]): Source<T, 'data', 'error'>;
  <I extends Input<unknown>>(input: I): SourceOf<I>;
  <T>(input: Input<T>): Source<T>;
}

/**
 * Makes a source of a promise, an array or other iterable, an async iterable, a Node or web stream,
 * or an observable. An iterable starts in a microtask. Leaving early closes the input.
 *
 * @rxjs `from`
 * @example
 * flow(from([1, 2, 3])).subscribe(console.log); // logs 1, 2, 3
 */
export const from = ((input: unknown) =>
  namedIfNew('from', input, toSource(input, 'from'))) as From;

export default from;
