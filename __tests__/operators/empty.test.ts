import { array, empty, transduce } from '../../src/index.js';
import { counter, END, probe } from '../support/probe.js';

test('gives nothing, even for an endless input', () => {
  expect(transduce(empty, array, counter()[0])).toEqual([]);
});

test('ends a pipeline at once', () => {
  const { seen, attached } = probe(empty);
  expect(seen).toEqual([END]);
  expect(attached()).toBe(false);
});
