import type { Fail } from '../../kernel/runtime/attempt.js';
import { destroyIdle, type Cursor, type Item, type Pullable } from '../inputs/cursor.js';
import { read } from '../inputs/read.js';
import { withinGrace } from './withinGrace.js';

/** A plain iterable as `for await` reads it: a promise among its items is awaited. */
const awaiting = (values: Pullable): Pullable =>
  ({
    [Symbol.asyncIterator]: () => {
      const iterator = values[Symbol.iterator]();
      const close = async (): Promise<unknown> => iterator.return?.();
      const next = async (): Promise<unknown> => {
        const { done, value } = iterator.next() as Item;
        try {
          return { done, value: await value };
        } catch (error) {
          await close();
          throw error;
        }
      };
      return { next, return: close };
    },
  }) as unknown as Pullable;

/** Not every browser can iterate a web stream. */
type MayHaveValues = { values?: () => object };

/** Whether it is a web stream, or what its `values()` gives, which has no mark but its prototype. */
const isWebStream = (input: Pullable): unknown =>
  input.getReader ??
  (globalThis.ReadableStream &&
    Object.getPrototypeOf(input) ===
      Object.getPrototypeOf((new ReadableStream() as MayHaveValues).values?.() ?? 0));

/**
 * Closes an input, and settles when that is done. With `isInner`, it gives up after a while on one
 * that may never close. `unawaited` takes the failure of a close that is not waited for.
 */
export type Close = (unawaited: Fail, isInner?: boolean) => Promise<unknown>;

/** `read` for a consumer that sets the pace and awaits the close. */
export type ReadOnDemand = (
  next: (value: unknown) => void,
  fail: Fail,
  end: () => void,
  /** Gives a promise if the next read has to wait for it. */
  demand: () => Promise<void> | undefined,
) => Close;

/** Takes charge of `input` at once, however long it is until the first read. */
export const readOnDemand = (input: Pullable): ReadOnDemand => {
  const isPlain = !(input.getReader ?? input[Symbol.asyncIterator]);
  let unread = true;
  /** The cursor, while a read of it is pending. */
  let busy: Cursor | undefined;
  // A Node stream's iterator looks after it only from the first read on.
  const earlyFailures: unknown[] = [];
  if (input.destroy && input.on?.call) input.on('error', (error) => earlyFailures.push(error));

  const afterRead =
    <T = void>(task: (value: T) => void) =>
    (value: T): void => {
      unread = false;
      busy = undefined;
      task(value);
    };

  return (next, fail, end, demand) => {
    const prepare = (cursor: Cursor): void => {
      if (unread && earlyFailures.length) {
        destroyIdle(input);
        throw earlyFailures[0];
      }
      busy = cursor;
    };
    const pause = (cursor: Cursor): Promise<void> | void =>
      demand()?.then(() => prepare(cursor)) ?? prepare(cursor);
    // Node drains the output of a child that exits, unless somebody waits for it to be readable.
    if (input.ref && input.on?.call) input.on('readable', () => {});
    const values = isPlain ? awaiting(input) : input;
    const close = read(values, afterRead(next), afterRead(fail), afterRead(end), pause);

    return async (unawaited, isInner) => {
      if (unread) destroyIdle(input);
      // A generator that is awaiting something closes only at its next `yield`, which may never come.
      if (busy && 'throw' in busy) return void close().catch(unawaited);
      // Any other cursor may keep the close behind its read, and a `tee` branch waits for its twin.
      return isInner && (busy || isWebStream(input)) ? withinGrace(close(), unawaited) : close();
    };
  };
};
