import { report } from '../runtime/report.js';
import type { Fail } from '../runtime/types.js';
import { destroyIdle, type Cursor, type Item, type Pullable } from './cursor.js';
import { read } from './read.js';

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

/**
 * `read` for a consumer that sets the pace and awaits the close. The function returned closes the
 * input, and settles when that is done, unless it may never be.
 */
export const readOnDemand = (
  input: Pullable,
  next: (value: unknown) => void,
  fail: Fail,
  end: () => void,
  demand: () => Promise<void>,
): (() => Promise<unknown>) => {
  const isPlain = !(input.getReader ?? input[Symbol.asyncIterator]);
  let unread = true;
  let inGenerator = false;
  const pause = async (cursor: Cursor): Promise<void> => {
    await demand();
    inGenerator = 'throw' in cursor;
  };
  const afterRead =
    <T = void>(task: (value: T) => void) =>
    (value: T): void => {
      unread = inGenerator = false;
      task(value);
    };
  const close = read(
    isPlain ? awaiting(input) : input,
    afterRead(next),
    afterRead(fail),
    afterRead(end),
    pause,
  );

  return async () => {
    // A Node stream's iterator looks after it only from the first read on.
    if (unread && input.destroy) {
      input.on?.('error', () => {});
      destroyIdle(input);
    }
    // A generator that is awaiting something closes only at its next `yield`, which may never come.
    if (inGenerator) return void close().catch(report);
    return close();
  };
};
