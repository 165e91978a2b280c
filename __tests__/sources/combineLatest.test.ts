import { combineLatest } from '../../src/index.js';
import { END, manual, record, refusal } from '../support/probe.js';

test('emits a new array once all have a value, and ends when all have ended', () => {
  const [a, b] = [manual(), manual()];
  const { seen } = record(combineLatest(a.source, b.source));
  b.emit(0, undefined);
  a.emit(1, END);
  b.emit(2, END);
  expect(seen).toStrictEqual([[1, undefined], [1, 2], END]);
});

test('starts each run afresh', () => {
  const [a, b] = [manual(), manual()];
  const both = combineLatest(a.source, b.source);
  record(both);
  a.emit(1);
  const { seen } = record(both);
  b.emit(2);
  expect(seen).toEqual([]);
});

test.defaultBuild('refuses what is not a source', () => {
  expect(() => combineLatest([manual().source])).toThrow(refusal('combineLatest'));
});
