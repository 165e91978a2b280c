import type { Fail } from '../../kernel/runtime/attempt.js';
import { destroyIdle, openAsync, type Cursor, type Pullable } from './cursor.js';

/**
 * Reads an async iterable or a stream. If it cannot be opened or read, it fails and then ends, but
 * only after this call has returned. `pause` is called before every read, and awaited.
 *
 * Returns the function that closes the input, which must be called once, however the reading ends.
 * Its promise rejects if an asynchronous close fails.
 */
export const read = (
  input: Pullable,
  next: (value: unknown) => void,
  fail: Fail,
  end: () => void,
  pause?: (cursor: Cursor) => Promise<void> | void,
): (() => Promise<unknown>) => {
  let cursor: Cursor | undefined;
  let open = true;
  let reading = false;

  void (async () => {
    try {
      cursor = openAsync(input);
      for (;;) {
        const paused = pause?.(cursor);
        if (paused) await paused;
        if (!open) break;
        reading = true;
        const { done, value } = await cursor.next();
        reading = false;
        if (done) break;
        next(value);
      }
    } catch (error) {
      open = false;
      // So that every listener of a chained `.on().on()` is there for a failure to open.
      if (!cursor) await 0;
      fail(error);
    }
    open = false;
    end();
  })();

  const close = (): unknown => {
    // `readline` outlives its iterator, and would keep reading.
    if (input.setPrompt && !input.closed) input.close?.();
    // An iterator that has finished has closed itself, but a web stream is still locked.
    if (!open && !input.getReader) return;
    open = false;
    if (reading) destroyIdle(input);
    return cursor?.return?.();
  };

  return () =>
    Promise.resolve(close()).catch((error) => {
      // An input whose request was aborted has nothing left to close.
      if (error?.name !== 'AbortError') throw error;
    });
};
