import type { Connect, Name, Source } from './types.js';

/** Whether `value` is a source: something that `pipe` takes as it is. */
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
