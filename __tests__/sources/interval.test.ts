import { interval, merge, pipe, take } from '../../src/index.js';
import { END, record, refusal, useFakeTime, wait } from '../support/probe.js';

useFakeTime();

test('counts from zero until it is released', () => {
  const { timeline } = record(pipe(interval(10), take(2)));
  wait(100);
  expect(timeline).toEqual([
    [10, 0],
    [20, 1],
    [20, END],
  ]);
  expect(jest.getTimerCount()).toBe(0);
});

test('lets Node exit with unref', () => {
  const spy = jest.spyOn(globalThis, 'setInterval');
  record(merge(interval(10), interval(10, true)));
  expect(spy.mock.results.map(({ value }) => value.hasRef())).toEqual([true, false]);
  spy.mockRestore();
});

test.defaultBuild('refuses wrong arguments', () => {
  expect(() => interval(-1)).toThrow(refusal('interval'));
  expect(() => interval(1, 'yes')).toThrow(refusal('interval'));
  expect(() => interval(2 ** 31)).toThrow(refusal('interval', 'RangeError'));
});

test('takes a fraction', () => {
  const { seen } = record(pipe(interval(100 * 1.5 ** 3), take(1)));
  wait(338);
  expect(seen).toEqual([0, END]);
});
