import { consume } from '../helpers/consume.js';
import { createFifo } from '../helpers/fifo.js';
import { need, needInteger } from '../protocol/check.js';
import { needSource } from '../runtime/source.js';
import type { Source } from '../runtime/types.js';

const read = <T>(source: Source<T>, limit: number): AsyncIterableIterator<T> => {
  type Answer = IteratorResult<T, undefined>;
  const [keep, takeValue, unread] = createFifo<T>();
  const [wait, takeReader, readers] = createFifo<(answer: Answer | Promise<never>) => void>();
  const done: Answer = { done: true, value: undefined };
  /** Set once the source is over: empty, or holding the failure that is still to be thrown. */
  let outcome: unknown[] | undefined;

  const answer = (): void => {
    while (readers() && (unread() || outcome)) {
      const reader = takeReader();
      if (unread()) reader({ done: false, value: takeValue() });
      else reader(outcome?.length ? Promise.reject(outcome.pop()) : done);
    }
  };
  const settle = (...failure: unknown[]): void => {
    outcome = failure;
    answer();
  };
  const receive = (value: T): void => {
    if (unread() >= limit) throw RangeError(`toAsyncIterable has over ${limit} unread values`);
    keep(value);
    answer();
  };
  const leave = consume(source, [], receive, settle, settle);

  return {
    [Symbol.asyncIterator]() {
      return this;
    },
    next: () =>
      new Promise((resolve) => {
        wait(resolve);
        answer();
      }),
    // Written out, since a generator would not return while a `next` is pending.
    return: async () => {
      leave();
      while (unread()) takeValue();
      settle();
      return done;
    },
  };
};

/**
 * A source for `for await`; leaving the loop releases it. A failure is thrown after the values
 * before it. So is a `RangeError`, when more than `limit` values are unread.
 *
 * @example
 * for await (const click of toAsyncIterable(fromEvent(button, 'click'))) await save(click);
 */
export const toAsyncIterable = <T>(
  source: Source<T>,
  options: { limit?: number } = {},
): AsyncIterable<T> => {
  needSource(source, 'toAsyncIterable');
  need(Object(options) === options, 'toAsyncIterable', 'an object');
  const { limit = 100_000 } = options;
  needInteger(limit, 'toAsyncIterable');
  need(limit > 0, 'toAsyncIterable', 'a limit of 1 or more');
  return { [Symbol.asyncIterator]: () => read(source, limit) };
};

export default toAsyncIterable;
