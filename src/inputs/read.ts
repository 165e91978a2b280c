import type { Fail } from '../runtime/types.js';
import { destroyIdle, openAsync, type Cursor, type Item, type Pullable } from './cursor.js';

/**
 * Reads an iterable, an async iterable or a stream, starting after this call has returned. If it
 * cannot be opened or read, it fails and then ends. `pause` is awaited before every read.
 *
 * Returns the function that closes the input, which must be called once, however the reading ends.
 * Its promise rejects if an asynchronous close fails.
 */
export const read = (
  input: Pullable,
  next: (value: unknown) => void,
  fail: Fail,
  end: () => void,
  pause?: (cursor: Cursor) => unknown,
): (() => Promise<unknown>) => {
  let cursor: Cursor | undefined;
  let asyncCursor: Cursor | undefined;
  let open = true;
  let reading = false;

  void (async () => {
    try {
      asyncCursor = openAsync(input);
      cursor = asyncCursor ?? input[Symbol.iterator]();
      // So that every listener of a chained `.on().on()` is there for the first value.
      if (pause || !asyncCursor) await pause?.(cursor);
      while (open) {
        reading = true;
        const item = (asyncCursor ? await cursor.next() : cursor.next()) as Item;
        reading = false;
        if (item.done) break;
        next(item.value);
        if (pause) await pause(cursor);
      }
    } catch (error) {
      open = false;
      // They are there for a failure to open, too.
      if (!cursor) await 0;
      fail(error);
    }
    open = false;
    end();
  })();

  const close = (): unknown => {
    // `readline` outlives its iterator, and would keep reading.
    if (input.prompt && !input.closed) input.close?.();
    // An iterator that has finished has closed itself, but a web stream is still locked.
    if (!open && !input.getReader) return;
    open = false;
    if (reading) destroyIdle(input);
    // A generator that stops the pipeline from within cannot be closed before it yields.
    return reading && !asyncCursor
      ? Promise.resolve().then(() => cursor?.return?.())
      : cursor?.return?.();
  };

  return () =>
    Promise.resolve(close()).catch((error) => {
      // An input whose request was aborted has nothing left to close.
      if (error?.name !== 'AbortError') throw error;
    });
};
