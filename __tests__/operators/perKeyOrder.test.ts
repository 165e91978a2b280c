import * as p from '../../src/index.js';
import { END, manual, play, probe, useFakeTime } from '../support/probe.js';

useFakeTime();

const oneKey = (...operators) => p.perKey(() => 0, p.compose(...operators), { idle: 100 });
const later = (ms) => (value) => p.flow(p.of(value), p.delay(ms));
const script = { 0: 'a', 200: 'b', 400: 'c', 401: END };
const timesOf = (...operators) => play(oneKey(...operators), script).map(([time]) => time);

describe("a key's new run does not wait", () => {
  test.each([
    ['delay', [p.delay(1000)]],
    ['mergeMap', [p.mergeMap(later(1000))]],
    ['delay after a concatMap that is done', [p.concatMap(later(10)), p.delay(990)]],
    ['delay after debounce', [p.debounce(1), p.delay(999)]],
    ['delay and until', [p.delay(1000), p.until(manual().source)]],
    ['delay and finalize', [p.delay(1000), p.finalize(() => {})]],
    ['delay and timeout', [p.delay(1000), p.timeout(5000)]],
    ['delay and withLatestFrom', [p.delay(1000), p.withLatestFrom(p.store(0))]],
    ['delay and batch', [p.delay(1000), p.batch({ quiet: 50 })]],
    ['mergeMap and catchError', [p.mergeMap(later(1000)), p.catchError(() => [])]],
  ])('for %s', (_, operators) => {
    expect(timesOf(...operators)).toEqual([1000, 1200, 1400, 1400]);
  });
});

describe("a key's new run waits", () => {
  test.each([
    ['concatMap', [p.concatMap(later(1000))]],
    ['switchMap', [p.switchMap(later(1000))]],
    ['exhaustMap', [p.exhaustMap(later(1000))]],
    ['mergeMap with a limit', [p.mergeMap(later(1000), 2)]],
    ['a concatMap that delay still feeds', [p.delay(500), p.concatMap(later(500))]],
    ['through', [p.through((values) => p.flow(values, p.delay(1000)))]],
  ])('for %s', (_, operators) => {
    expect(timesOf(...operators)).toEqual([1000, 2000, 3000, 3000]);
  });

  test('only until that has closed', () => {
    expect(timesOf(p.concatMap(later(300)), p.delay(1000))).toEqual([1300, 1600, 1900, 1900]);
  });

  test('for what later operators flush as it closes', () => {
    const flushing = [p.concatMap((x) => (x === 'a' ? later(300)(x) : [x])), p.endWith('end')];
    const values = play(oneKey(...flushing, p.map(String), p.map(String)), { 0: 'a', 200: 'b' });
    expect(values.map(([, value]) => value)).toEqual(['a', 'end', 'b', 'end']);
  });
});

test('leaving clears the timers of all the runs of a key', () => {
  const { emit, unsubscribe } = probe(oneKey(p.delay(1000)));
  emit('a');
  jest.advanceTimersByTime(200);
  emit('b');
  unsubscribe();
  expect(jest.getTimerCount()).toBe(0);
});
