import type { Connect } from '../runtime/types.js';

interface Reader {
  read(): Promise<IteratorResult<unknown>>;
  cancel(): Promise<void>;
  releaseLock(): void;
}

interface Cursor {
  next(): IteratorResult<unknown> | Promise<IteratorResult<unknown>>;
  return?(): unknown;
}

/** An iterable, sync or async, with what a web stream, a Node stream or `readline` adds to it. */
export interface Pullable {
  [Symbol.iterator](): Cursor;
  [Symbol.asyncIterator]?(): Cursor;
  getReader?(): Reader;
  destroy?(): void;
  prompt?: unknown;
  close?(): void;
}

export const connectIterable =
  (input: Pullable): Connect<unknown> =>
  (next, fail, end) => {
    // A web stream's own iterator cannot cancel while a read is pending.
    const reader = input.getReader?.();
    const asyncCursor: Cursor | undefined = reader
      ? { next: () => reader.read(), return: () => reader.cancel() }
      : input[Symbol.asyncIterator]?.();
    const cursor = asyncCursor ?? input[Symbol.iterator]();
    let open = true;
    let pulling = false;

    void (async () => {
      try {
        // So that every listener of a chained `.on().on()` is there for the first value.
        if (!asyncCursor) await 0;
        while (open) {
          pulling = true;
          const item = (
            asyncCursor ? await cursor.next() : cursor.next()
          ) as IteratorResult<unknown>;
          pulling = false;
          if (item.done) break;
          next(item.value);
        }
      } catch (error) {
        fail(error);
      }
      open = false;
      end();
    })();

    return () => {
      if (open) {
        open = false;
        // A Node stream's iterator would close only after its next chunk.
        if (pulling) input.destroy?.();
        // A generator that stops the pipeline from within cannot be closed before it yields.
        if (pulling && !asyncCursor) queueMicrotask(() => cursor.return?.());
        else cursor.return?.();
        // `readline` outlives its iterator, and would keep reading.
        if (input.prompt) input.close?.();
      }
      reader?.releaseLock();
    };
  };
