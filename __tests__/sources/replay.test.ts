import { create, defer, first, of, pipe, replay } from '../../src/index.js';
import { boom, END, explode, failure, manual, record, refusal } from '../support/probe.js';

test('shares one run, whose last values a late listener gets first, under the same names', () => {
  const { source, emit, emitter } = manual();
  const shared = replay(source, 2);
  const early = record(shared);
  emit(1, 2, 3);
  const late = jest.fn();
  shared.on('x', late);
  emit(4);
  expect([early.seen, late.mock.calls.flat(), emitter.listenerCount('x')]).toEqual([
    [1, 2, 3, 4],
    [2, 3, 4],
    1,
  ]);
});

test('keeps the values for good after an end without a failure', () => {
  const open = jest.fn(() => of(1, 2));
  const shared = replay(defer(open));
  expect([record(pipe(shared, first)).seen, record(shared).seen, record(shared).seen]).toEqual([
    [1, END],
    [2, END],
    [2, END],
  ]);
  expect(open).toHaveBeenCalledTimes(1);
});

test.each([
  ['a failure', (input) => [input.fail(boom), input.emit(END)], [1, failure(boom), END]],
  ['the last listener left', (_, run) => run.unsubscribe(), [1]],
])('starts afresh after %s', (_, act, expected) => {
  const input = manual();
  const shared = replay(input.source);
  const run = record(shared);
  input.emit(1);
  act(input, run);
  expect([run.seen, input.attached()]).toEqual([expected, false]);
  const { seen } = record(shared);
  input.emit(2);
  expect(seen).toEqual([2]);
});

test("takes an exception from the source's cleanup as a failure", () => {
  const source = create(({ complete }) => {
    complete();
    return explode;
  });
  const shared = replay(source);
  const heard = [];
  // Those who come at that very moment still hear the end.
  const come = (error) => heard.push(error, record(shared.on('data', explode)).seen);
  shared.subscribe({ error: come });
  expect(heard).toEqual([boom, [END]]);
});

test.defaultBuild('refuses wrong arguments', () => {
  for (const args of [[[1]], [of(), -1], [of(), '1']])
    expect(() => replay(...args)).toThrow(refusal('replay'));
});
