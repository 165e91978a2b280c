import { from, isSource, of, pipe, store, subject, toStore } from '../../src/index.js';
import { END, record } from '../support/probe.js';

test('emits its values as it is attached, unopened, then ends', () => {
  expect([record(of([1], 'ab')).seen, record(of()).seen]).toEqual([[[1], 'ab', END], [END]]);
});

test('isSource tells sources from all else', () => {
  expect([of(), pipe(from([])), subject(), store(0), toStore(of(), 0)].map(isSource)).not.toContain(
    false,
  );
  expect(
    [undefined, null, 1, [], Promise.resolve(), { subscribe() {} }].map(isSource),
  ).not.toContain(true);
});
