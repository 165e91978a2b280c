import { batch, latestWin, sum } from '../../src/index.js';
import {
  boom,
  END,
  explodeOn,
  failure,
  manual,
  over,
  play,
  probe,
  useFakeTime,
  wait,
} from '../support/probe.js';

useFakeTime();

test('emits at its size, over collections too, and the end flushes', () => {
  expect(over(batch({ size: 2 }), [1, 2, 3])).toEqual([[1, 2], [3]]);
  expect(over(batch({ size: 2 }, sum), [1, 2, 3, 4])).toEqual([3, 7]);
  expect(probe(batch({ size: Infinity })).seen).toEqual([]);
});

test("emits maxWait after the batch's first value, and nothing while idle", () => {
  expect(play(batch({ maxWait: 10 }), { 5: 'a', 9: 'b', 43: 'c' })).toEqual([
    [15, ['a', 'b']],
    [53, ['c']],
  ]);
});

test('emits after a quiet spell, or at maxWait if none comes', () => {
  const script = { 0: 'a', 4: 'b', 8: 'c', 12: 'd', 13: 'e' };
  expect(play(batch({ quiet: 5, maxWait: 10 }, latestWin), script)).toEqual([
    [10, 'c'],
    [18, 'e'],
  ]);
});

test('starts the clocks afresh after a full batch', () => {
  expect(play(batch({ size: 2, maxWait: 10 }), { 0: 'a', 1: 'b', 8: 'c' })).toEqual([
    [1, ['a', 'b']],
    [18, ['c']],
  ]);
});

test('emits at a value from flush, unless it is empty, and outlasts that source', () => {
  const flush = manual();
  const { emit, seen } = probe(batch({ flush: flush.source }));
  flush.emit('now');
  emit(1, 2);
  flush.emit('now', 'again');
  flush.fail(boom);
  flush.emit(END);
  emit(3, END);
  expect(seen).toEqual([[1, 2], failure(boom), [3], END]);
});

test('does not count a value on which the reducer throws', () => {
  const { emit, seen } = probe(
    batch({ size: 2, quiet: 5 }, (total = 0, n) => total + explodeOn(2)(n)),
  );
  emit(1, 2, 3, 2);
  wait(10);
  expect(seen).toEqual([failure(boom), 4, failure(boom)]);
});
