import { create } from '../../src/index.js';
import { boom, END, explode, failure, record, refusal } from '../support/probe.js';
import { uncaught } from '../support/uncaught.js';

test('calls the producer for each run, and its cleanup once', () => {
  const cleanup = jest.fn();
  const source = create(({ next, error, complete }) => {
    next(1);
    error(boom);
    next(2);
    complete();
    next(3);
    complete();
    return cleanup;
  });
  const { seen, unsubscribe } = record(source);
  unsubscribe();
  expect(seen).toEqual([1, failure(boom), 2, END]);
  expect(cleanup).toHaveBeenCalledTimes(1);
  expect(record(source).seen).toEqual(seen);
});

test('fails, then ends, when the producer throws', () => {
  const source = create(({ next }) => {
    next(1);
    explode();
  });
  expect(record(source).seen).toEqual([1, failure(boom), END]);
});

test('ignores the producer once it is released, its cleanup included', async () => {
  const source = create(({ next, error, complete }) => () => {
    next(1);
    error(boom);
    complete();
  });
  const { seen, unsubscribe } = record(source);
  unsubscribe();
  expect([seen, await uncaught()]).toEqual([[], []]);
});

test.defaultBuild('refuses what is not a function', () => {
  expect(() => create({})).toThrow(refusal('create'));
});
