import { exhaustMap } from '../../src/index.js';
import { END, play, probe, useFakeTime } from '../support/probe.js';
import { settle } from '../support/uncaught.js';
import { answerAfter } from '../support/work.js';

useFakeTime();

test('drops values while work is under way', () => {
  expect(play(exhaustMap(answerAfter(10)), { 0: 'a', 5: 'b', 12: 'c', 13: END })).toEqual([
    [10, 'A'],
    [22, 'C'],
    [22, END],
  ]);
});

test("takes feedback from a promise's result", async () => {
  const { emit, seen } = probe(
    exhaustMap(async (n) => n),
    (n) => n < 3 && emit(n + 1),
  );
  emit(1);
  await settle();
  expect(seen).toEqual([1, 2, 3]);
});
