import fc from 'fast-check';
import { createRequire } from 'node:module';
import { debounceLeading, rateLimit } from '../../src/index.js';
import { probe, useFakeTime, wait } from '../support/probe.js';

useFakeTime();

const gaps = fc.array(fc.oneof(fc.constant(0), fc.nat(12)), { maxLength: 25, size: 'max' });
const span = fc.integer({ min: 1, max: 10 });
const settings = { seed: 1, numRuns: 500 };

/** Sends 0, 1, 2… after those gaps, to each of `senders`. Gives the times. */
const send = (all, ...senders) => {
  const times = all.map((gap, value) => {
    wait(gap);
    for (const sender of senders) sender(value);
    return Date.now();
  });
  jest.runAllTimers();
  return times;
};

test("debounceLeading emits what lodash's debounce with leading does, and when", () => {
  // A lodash that is made now takes the fake clock.
  const { debounce } = createRequire(__filename)('lodash').runInContext(globalThis);
  const holds = (all, ms, trailing) => {
    const expected = [];
    const note = (value) => expected.push([Date.now(), value]);
    const { emit, timeline } = probe(debounceLeading(ms, { trailing }));
    send(all, emit, debounce(note, ms, { leading: true, trailing }));
    expect(timeline).toEqual(expected);
  };
  fc.assert(fc.property(gaps, span, fc.boolean(), holds), settings);
});

test('rateLimit keeps every value in order, has no more than n in a span, and is never late', () => {
  const holds = (all, n, ms) => {
    const { emit, seen, timeline } = probe(rateLimit(n, ms));
    const arrivals = send(all, emit);
    const times = timeline.map(([at]) => at);
    const inSpanUpTo = (end, some) => some.filter((at) => at > end - ms && at <= end).length;
    expect(seen).toEqual([...all.keys()]);
    times.forEach((at, i) => {
      expect([at >= arrivals[i], inSpanUpTo(at, times) <= n]).toEqual([true, true]);
      // A moment sooner it had not come, or one before it had not left, or the span was full.
      const isDue = at === arrivals[i] || at === times[i - 1];
      expect(isDue || inSpanUpTo(at - 1, times.slice(0, i)) === n).toBe(true);
    });
  };
  fc.assert(fc.property(gaps, fc.integer({ min: 1, max: 4 }), span, holds), settings);
});
