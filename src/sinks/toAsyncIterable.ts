import { warnOfUnknown } from '../kernel/aids/warn.js';
import { calling } from '../kernel/aids/runs.js';
import { consume } from '../kernel/runtime/consume.js';
import { createFifo, dequeue, enqueue, lengthOf } from '../kernel/runtime/fifo.js';
import { needCount } from '../kernel/checks/numbers.js';
import { needOptions, needSource } from '../kernel/checks/checks.js';
import type { AsyncIterableOptions } from '../kernel/protocol/optionTypes.js';
import type { Source } from '../kernel/runtime/types.js';

const read = <T>(source: Source<T>, limit: number): AsyncIterableIterator<T> => {
  type Answer = IteratorResult<T, undefined>;
  let unread = createFifo<T>();
  const readers = createFifo<(answer: Answer | Promise<never>) => void>();
  const done: Answer = { done: true, value: undefined };
  /** Set once the source is over: empty, or holding the failure that is still to be thrown. */
  let outcome: unknown[] | undefined;

  const answer = (): void => {
    while (lengthOf(readers) && (lengthOf(unread) || outcome)) {
      const reader = dequeue(readers);
      if (lengthOf(unread)) reader({ done: false, value: dequeue(unread) });
      else reader(outcome?.length ? Promise.reject(outcome.pop()) : done);
    }
  };
  const settle = (...failure: unknown[]): void => {
    outcome = failure;
    answer();
  };
  const receive = (value: T): void => {
    if (lengthOf(unread) >= limit)
      throw RangeError(`toAsyncIterable has over ${limit} unread values`);
    enqueue(unread, value);
    answer();
  };
  const leave = consume(source, [], receive, settle, settle);

  return {
    [Symbol.asyncIterator]() {
      return this;
    },
    next: () =>
      new Promise((resolve) => {
        enqueue(readers, resolve);
        answer();
      }),
    // Written out, since a generator would not return while a `next` is pending.
    return: async () => {
      leave();
      unread = createFifo();
      settle();
      return done;
    },
  };
};

/**
 * Lets you read a source with `for await`. Leaving the loop unsubscribes. A failure is thrown after
 * the values before it. So is a `RangeError`, when more than `limit` values are unread.
 *
 * @example
 * for await (const n of toAsyncIterable(of(1, 2))) console.log(n); // logs 1, 2
 */
export const toAsyncIterable = <T>(
  source: Source<T>,
  options: AsyncIterableOptions = {},
): { [Symbol.asyncIterator](): AsyncIterableIterator<T> } => {
  needSource(source, 'toAsyncIterable');
  needOptions(options, 'toAsyncIterable');
  warnOfUnknown('toAsyncIterable', options, ['limit']);
  const { limit = 100_000 } = options;
  needCount(limit, 'toAsyncIterable', 'a limit', 1);
  return {
    [Symbol.asyncIterator]: () => {
      calling('toAsyncIterable');
      return read(source, limit);
    },
  };
};

export default toAsyncIterable;
