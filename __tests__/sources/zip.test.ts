import { of, zip } from '../../src/index.js';
import { boom, END, failure, manual, record } from '../support/probe.js';

test('pairs values by their places, and ends when an ended source has none left', () => {
  const other = manual();
  const { seen } = record(zip(of(1, 2), other.source));
  other.fail(boom);
  other.emit('a', 'b');
  expect([seen, other.attached()]).toEqual([[failure(boom), [1, 'a'], [2, 'b'], END], false]);
});

test('ends at once with an empty source, or none', () => {
  expect([record(zip(manual().source, of())).seen, record(zip()).seen]).toEqual([[END], [END]]);
});
