import { scan } from '../../src/index.js';
import { boom, explodeOn, failure, over, probe } from '../support/probe.js';

test('emits each running result, not the seed', () => {
  expect(
    over(
      scan((a, b) => a + b, 10),
      [1, 2, 3],
    ),
  ).toEqual([11, 13, 16]);
});

test('takes undefined as a seed', () => {
  expect(
    over(
      scan((a, b) => [a, b], undefined),
      [1],
    ),
  ).toEqual([[undefined, 1]]);
});

test('keeps its state when the callback throws', () => {
  const { emit, seen } = probe(scan((a, b) => a + explodeOn(2)(b), 0));
  emit(1, 2, 3);
  expect(seen).toEqual([1, failure(boom), 4]);
});
