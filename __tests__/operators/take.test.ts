import { compose, map, take } from '../../src/index.js';
import { boom, END, explodeOn, failure, over, probe } from '../support/probe.js';

test('stops with the nth value', () => {
  const { emit, seen, attached } = probe(take(2));
  emit(1, 2);
  expect(seen).toEqual([1, 2, END]);
  expect(attached()).toBe(false);
});

test('takes everything with Infinity', () => {
  expect(over(take(Infinity), [1, 2])).toEqual([1, 2]);
});

test('ends at once with zero or less', () => {
  for (const n of [0, -1, -Infinity]) expect(probe(take(n)).seen).toEqual([END]);
});

test('stops even if a later operator throws on the nth value', () => {
  const { emit, seen, attached } = probe([take(2), map(explodeOn(2))]);
  emit(1, 2);
  expect(seen).toEqual([1, failure(boom), END]);
  expect(attached()).toBe(false);
});

test('does so inside compose too', () => {
  const { emit, seen, attached } = probe(compose(take(2), map(explodeOn(2))));
  emit(1, 2);
  expect(seen).toEqual([1, failure(boom), END]);
  expect(attached()).toBe(false);
});
