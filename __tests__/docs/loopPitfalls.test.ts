// The pitfalls of loops, streams and recursion: each as the docs tell it, and with its cure.
import { setTimeout as sleep } from 'node:timers/promises';
import * as p from '../../src/index.js';
import { exampleOf, runCode } from '../support/examples.js';
import { boom, explode, record } from '../support/probe.js';
import { uncaught } from '../support/uncaught.js';
import { warnings } from '../support/warnings.js';

afterEach(() => jest.useRealTimers());

test('a break loses the message of the read under way, unless the queue is closed', async () => {
  const leftOverWith = async (operatorFor) => {
    const [messages, readers] = [['a'], []];
    const queue = {
      close: () => readers.splice(0).forEach((resolve) => resolve({ done: true })),
      [Symbol.asyncIterator]: () => queue,
      next: () =>
        new Promise((resolve) =>
          messages.length ? resolve({ value: messages.shift() }) : readers.push(resolve),
        ),
    };
    for await (const batch of p.iterateAsync(operatorFor(queue), queue)) if (batch) break;
    if (readers.length) readers.shift()({ value: 'b' });
    else messages.push('b');
    return messages;
  };
  const batching = p.batch({ maxWait: 1 });
  const closing = (queue) =>
    p.compose(
      p.finalize(() => queue.close()),
      batching,
    );
  expect([await leftOverWith(() => batching), await leftOverWith(closing)]).toEqual([[], ['b']]);
});

describe('behind a slow loop', () => {
  /** Gives the first values of an input that always has one ready. */
  const readSlowly = async (operator) => {
    jest.useFakeTimers({ doNotFake: ['queueMicrotask', 'nextTick'] });
    const seen = [];
    const reading = (async () => {
      for await (const value of p.iterateAsync(operator, 'abcdefgh')) {
        if (seen.push(value) === 6) break;
        await new Promise((resolve) => setTimeout(resolve, 30));
      }
    })();
    await jest.advanceTimersByTimeAsync(1000);
    await reading;
    return seen.join(' ');
  };

  test('noticeIdle calls a busy input idle, where timeout does not', async () => {
    const { noticeIdle } = runCode(exampleOf('recipes', 'A timed operator of your own'));
    expect(await readSlowly(noticeIdle(10))).toBe('a idle b idle c idle');
    expect(await readSlowly(p.timeout(10))).toBe('a b c d e f');
  });

  test('a heartbeat keeps the input from being read', async () => {
    expect(await readSlowly(p.through((input) => p.merge(input, p.interval(10))))).toBe(
      'a 0 1 2 3 4',
    );
  });
});

test('a chain that calls itself through switchMap overflows the stack', async () => {
  const pagesFrom = (n, last) =>
    p.flow(
      p.from(Promise.resolve(n)),
      p.switchMap(() => (n < last ? pagesFrom(n + 1, last) : p.of(n))),
    );
  const readUpTo = async (last) => {
    const { seen } = record(pagesFrom(0, last));
    await sleep(0);
    // Where the overflow is told, if at all, depends on the frame in which it strikes.
    await uncaught();
    return seen[0] === last;
  };
  expect([await readUpTo(300), await readUpTo(10_000)]).toEqual([true, false]);
  expect(warnings()).toEqual([expect.stringContaining('use repeat')]);
});

test("a write to toTransformStream resolves though its value fails, where the platform's rejects", async () => {
  const outcomesOf = async ({ readable, writable }) => {
    const both = [writable.getWriter().write(1), readable.getReader().read()];
    return (await Promise.allSettled(both)).map(({ reason }) => reason);
  };
  expect(await outcomesOf(p.toTransformStream(p.map(explode)))).toEqual([undefined, boom]);
  expect(await outcomesOf(new TransformStream({ transform: explode }))).toEqual([boom, boom]);
});
