import type { Connect, Name, Source } from './types.js';

/**
 * Tells whether `value` is a source, which `pipe` and `flow` take as it is.
 *
 * @rxjs `isObservable`
 * @rules sources-and-sinks.md
 * @example
 * [isSource(of(1)), isSource([1])]; // → [true, false]
 */
export const isSource = (value: unknown): value is Source<unknown> =>
  !!(value as Partial<Source<unknown>> | undefined)?.['@@preactor'];

/** Makes a source. If `connect` throws, the source fails and then ends. */
export const sourceOf = <T, N extends Name = 'data', E extends Name = 'error'>(
  connect: Connect<T>,
  valueName?: N,
  errorName?: E,
): Source<T, N, E> => ({
  '@@preactor': {
    connect: (next, fail, end, scope) => {
      try {
        connect(next, fail, end, scope);
      } catch (error) {
        fail(error);
        end();
      }
    },
    valueName,
    errorName,
  },
});
