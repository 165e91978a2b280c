import { limit } from '../../src/index.js';
import { END, probe } from '../support/probe.js';

test('stops with the nth value, not one later', () => {
  const { emit, seen, attached } = probe(limit(2));
  emit(1, 2);
  expect(seen).toEqual([1, 2, END]);
  expect(attached()).toBe(false);
});

test('ends at once with zero', () => {
  expect(probe(limit(0)).seen).toEqual([END]);
});

test('is not overrun by feedback', () => {
  const { emit, seen, attached } = probe(limit(1), () => emit('again'));
  emit('a');
  expect(seen).toEqual(['a', END]);
  expect(attached()).toBe(false);
});
