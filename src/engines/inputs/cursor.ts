export type Item = IteratorResult<unknown>;

/** An open input: an iterator, sync or async. */
export interface Cursor {
  next(): Item | Promise<Item>;
  return?(): unknown;
}

/** An iterable, sync or async, with what a web stream, a Node stream or `readline` adds to it. */
export interface Pullable {
  [Symbol.iterator](): Cursor;
  [Symbol.asyncIterator]?(): Cursor;
  getReader?(): ReadableStreamDefaultReader;

  destroy?(): void;
  destroyed?: boolean;
  on?(name: 'error' | 'readable', listener: (error: unknown) => void): void;
  /** Tells a socket or a pipe, which reads ahead by itself. */
  ref?: unknown;
  /** These three are members of a server's request. Only one over HTTP/2 has a `stream`. */
  method?: unknown;
  socket?: unknown;
  stream?: unknown;

  /** Tells `readline` from the rest. */
  setPrompt?: unknown;
  closed?: boolean;
  close?(): void;
}

/** A web stream's own iterator cannot cancel while a read is pending, so this takes its reader. */
const webCursor = (reader: ReadableStreamDefaultReader): Cursor => ({
  next: () => reader.read(),
  return: () => {
    const { closed } = reader;
    const cancelled = reader.cancel();
    reader.releaseLock();
    // Cancelling a stream that has failed rejects too, but then so does `closed`.
    return cancelled.catch(() =>
      closed.then(
        () => cancelled,
        () => {},
      ),
    );
  },
});

export const openAsync = (input: Pullable): Cursor => {
  // Its iterator would wait for ever.
  if (input.setPrompt && input.closed) throw Error('readline has closed: open it in defer');
  return input.getReader ? webCursor(input.getReader()) : input[Symbol.asyncIterator]!();
};

/** Destroys a Node stream as its iterator would, which does so only between two reads. */
export const destroyIdle = (input: Pullable): void => {
  if (!input.destroy?.call || input.destroyed) return;
  // A server's request leaves the socket to its response.
  if (input.method && !input.stream) input.socket = null;
  input.destroy();
};
