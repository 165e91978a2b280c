import type { Connect, Source } from '../runtime/types.js';

/** A source whose attaching runs foreign code. If that throws, the source fails, then ends. */
export const producing = <T>(connect: Connect<T>): Source<T, 'data', 'error'> => ({
  '@@preactor': [
    (next, fail, end) => {
      try {
        return connect(next, fail, end);
      } catch (error) {
        fail(error);
        end();
        return () => {};
      }
    },
  ],
});
