import { concatMap, create } from '../../src/index.js';
import {
  boom,
  END,
  explodeOn,
  failure,
  manual,
  play,
  probe,
  useFakeTime,
} from '../support/probe.js';
import { settle } from '../support/uncaught.js';
import { answerAfter } from '../support/work.js';

useFakeTime();

test('works on one value at a time, in order', () => {
  expect(play(concatMap(answerAfter({ a: 10, b: 1 })), { 0: 'a', 1: 'b', 2: END })).toEqual([
    [10, 'A'],
    [11, 'B'],
    [11, END],
  ]);
});

test('works off a long queue without growing the stack', () => {
  const gate = manual();
  const atOnce = (n) =>
    create(({ next, complete }) => {
      next(n);
      complete();
    });
  const { emit, seen } = probe(concatMap((n) => (n ? atOnce(n) : gate.source)));
  for (let n = 0; n <= 10_000; n++) emit(n);
  gate.emit(END);
  expect(seen).toHaveLength(10_000);
});

test('goes on to the next value when one fails', async () => {
  const { emit, seen } = probe(concatMap(async (n) => explodeOn(1)(n)));
  emit(1, 2, END);
  await settle();
  expect(seen).toEqual([failure(boom), 2, END]);
});
