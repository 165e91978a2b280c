import { compose, flatten, iterateAsync, perKey, rateLimit } from '../../src/index.js';
import { counter, END, play, useFakeTime } from '../support/probe.js';

useFakeTime();

const burst = (operator, ...rest) => play(compose(flatten, operator), { 1: 'abcde', ...rest[0] });

test('passes n at once, and the rest as early as it may; the end waits for them alone', () => {
  expect(burst(rateLimit(2, 8), { 2: END })).toEqual([
    [1, 'a'],
    [1, 'b'],
    [9, 'c'],
    [9, 'd'],
    [17, 'e'],
    [17, END],
  ]);
  expect(Date.now()).toBe(17);
});

test('the span slides', () => {
  const times = play(rateLimit(2, 10), { 0: 'a', 9: 'b', 10: 'c', 11: 'd' }).map(([at]) => at);
  expect(times).toEqual([0, 9, 10, 19]);
});

test.each([
  [1, 0],
  [Infinity, 5],
])('%d in %d ms is no limit', (n, ms) => {
  expect(burst(rateLimit(n, ms)).map(([at]) => at)).toEqual([1, 1, 1, 1, 1]);
});

test('a fraction of a ms does not shorten the span', () => {
  expect(burst(rateLimit(4, 10 / 3)).at(-1)).toEqual([5, 'e']);
});

test('each key has its own rate', () => {
  const limited = perKey((letter) => letter < 'c', rateLimit(1, 5), { idle: 20 });
  expect(burst(limited).map(([at, letter]) => letter + at)).toEqual([
    'a1',
    'c1',
    'b6',
    'd6',
    'e11',
  ]);
});

test('iterateAsync reads an endless input no more than one value ahead', async () => {
  const [endless, counts] = counter();
  let [taken, mostAhead] = [0, 0];
  void (async () => {
    for await (taken of iterateAsync(rateLimit(3, 10), endless)) {
      mostAhead = Math.max(mostAhead, counts.pulls - taken);
      if (taken === 300) break;
    }
  })();
  await jest.runAllTimersAsync();
  expect([taken, mostAhead <= 1, Date.now(), counts.closings]).toEqual([300, true, 990, 1]);
});
