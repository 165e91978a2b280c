import { defer, first, of, pipe, toPromise } from '../../src/index.js';
import { boom, END, explode, failure, manual, record, refusal } from '../support/probe.js';
import { settle } from '../support/uncaught.js';

test('calls back for each run, and takes anything that from takes', async () => {
  const inputs = [of(1), [2], Promise.resolve(3)];
  const source = defer(() => inputs.shift());
  expect(inputs).toHaveLength(3);
  const runs = [record(source), record(source), record(source)];
  await settle();
  expect(runs.map(({ seen }) => seen)).toEqual([
    [1, END],
    [2, END],
    [3, END],
  ]);
});

test('aborts its signal when it is left, but not once the input has finished', async () => {
  const input = manual();
  const open = jest.fn(() => input.source);
  record(defer(open)).unsubscribe();
  record(defer(open));
  input.emit(END);
  const signal = await toPromise(
    pipe(
      defer(async (signal) => signal),
      first,
    ),
  );
  expect([...open.mock.calls.flat(), signal].map(({ aborted }) => aborted)).toEqual([
    true,
    false,
    false,
  ]);
});

test('lets chained listeners hear that the callback threw, once', async () => {
  const [open, heard] = [jest.fn(explode), jest.fn()];
  pipe(defer(open)).on('data', explode).on('error', heard);
  await settle();
  expect([open.mock.calls.length, heard.mock.calls]).toEqual([1, [[boom]]]);
});

test.defaultBuild(
  'refuses what is not a function, and a result that from cannot take',
  async () => {
    expect(() => defer(of())).toThrow(refusal('defer'));
    const { seen } = record(defer(() => 1));
    await settle();
    expect(seen).toEqual([failure(refusal('defer')), END]);
  },
);
