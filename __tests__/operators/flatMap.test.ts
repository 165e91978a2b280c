import { array, compose, flatMap, take, transduce } from '../../src/index.js';
import { counter, over, probe, refusal } from '../support/probe.js';

test('opens any iterable, one level', () => {
  expect(
    over(
      flatMap((n) => new Set([n, [n]])),
      [1, 2],
    ),
  ).toEqual([1, [1], 2, [2]]);
});

test('pulls lazily, and closes what it leaves', () => {
  const [endless, counts] = counter();
  expect(
    transduce(
      compose(
        flatMap(() => endless),
        take(2),
      ),
      array,
      [0],
    ),
  ).toEqual([1, 2]);
  expect(counts).toEqual({ pulls: 2, closings: 1 });
});

test('stops pulling when the listener leaves', () => {
  const [endless, counts] = counter();
  const { emit, unsubscribe } = probe(
    flatMap(() => endless),
    (n) => n === 2 && unsubscribe(),
  );
  emit(0);
  expect(counts).toEqual({ pulls: 2, closings: 1 });
});

test.defaultBuild('refuses a result that is not iterable', () => {
  expect(() =>
    transduce(
      flatMap(() => 1),
      array,
      [1],
    ),
  ).toThrow(refusal('flatMap'));
});
