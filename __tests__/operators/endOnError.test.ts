import * as p from '../../src/index.js';
import {
  boom,
  drain,
  END,
  explode,
  explodeOn,
  failure,
  probe,
  record,
  useFakeTime,
} from '../support/probe.js';
import { settle, uncaught } from '../support/uncaught.js';

useFakeTime();
const other = Error('other');

test('passes the first failure on, and ends, with the source released', () => {
  const { emit, fail, seen, attached } = probe(p.endOnError());
  emit('a');
  fail(boom);
  emit('b');
  expect([seen, attached()]).toEqual([['a', failure(boom), END], false]);
});

describe.each(['concatMap', 'mapAsync', 'coalesce'])('after %s', (name) => {
  test.each([
    ['rejects', (edit) => Promise.resolve(edit).then(explodeOn(2))],
    ['throws', (edit) => Promise.resolve(explodeOn(2)(edit))],
  ])('no waiting value starts work once a write %s', async (_, send) => {
    const write = jest.fn(send);
    const { emit, seen } = probe([p[name](write), p.endOnError()], (n) => n === 1 && emit(3, 4));
    emit(1, 2);
    await settle();
    expect([write.mock.calls.map(([edit]) => edit), seen]).toEqual([
      [1, 2],
      [1, failure(boom), END],
    ]);
  });
});

test('aborts the work under way in the same event', () => {
  const signals = [];
  const hang = (_, signal) => new Promise(() => signals.push(signal));
  const { emit, fail } = probe([p.mergeMap(hang), p.endOnError()]);
  emit(1, 2);
  fail(boom);
  expect(signals.map(({ aborted }) => aborted)).toEqual([true, true]);
});

test('drops what is held before it, and flushes what is held after it', () => {
  const { emit, fail, seen } = probe([p.batch({ size: 2 }), p.endOnError(), p.debounce(9)]);
  emit(1, 2, 3);
  fail(boom);
  expect([seen, jest.getTimerCount()]).toEqual([[failure(boom), [1, 2], END], 0]);
});

test('cuts an iterable short', () => {
  const numbers = p.flow(
    p.of(0),
    p.flatMap(() => [1, 2, 3]),
    p.map(explodeOn(2)),
    p.endOnError(),
  );
  expect(record(numbers).seen).toEqual([1, failure(boom), END]);
});

test('lets a later catchError recover once, though two failures were waiting', async () => {
  const twice = p.create(({ error }) => [boom, other].forEach(error));
  const { seen } = record(
    p.flow(
      twice,
      p.endOnError(),
      p.catchError(async (error) => error.message),
    ),
  );
  await settle();
  expect(seen).toEqual(['boom', END]);
});

test('still tells what a cleanup throws: that of the source, and that of inner work', () => {
  const failingToClose = p.create(() => () => {
    throw other;
  });
  const input = p.subject();
  const { seen } = record(
    p.flow(
      p.merge(input, failingToClose),
      p.mergeMap(() => failingToClose),
      p.endOnError(),
    ),
  );
  input.next(1);
  input.error(boom);
  expect(seen).toEqual([failure(boom), failure(other), failure(other), END]);
});

test('swallows no failure of a cleanup as the listener leaves', async () => {
  const failingToClose = p.create(() => explode);
  record(p.flow(p.merge(failingToClose, failingToClose), p.endOnError())).unsubscribe();
  expect(await uncaught()).toEqual([boom, boom]);
});

test('leaves the failures of later operators alone', () => {
  const { emit, seen } = probe([p.endOnError(), p.map(explodeOn(1))]);
  emit(1, 2);
  expect(seen).toEqual([failure(boom), 2]);
});

test('in perKey, ends only the key that failed', () => {
  const writing = p.compose(p.map(explodeOn('a2')), p.endOnError());
  const { emit, seen } = probe(p.perKey((edit) => edit[0], writing));
  emit('a1', 'b1', 'a2', 'a3', 'b2');
  expect(seen).toEqual(['a1', 'b1', failure(boom), 'b2']);
});

test('in iterateAsync, closes the input, and the failure is thrown or recovered from', async () => {
  const read = async (...after) => {
    const input = [1, 2, 3].values();
    input.return = jest.fn(() => ({}));
    const writing = p.compose(
      p.concatMap(async (n) => explodeOn(2)(n)),
      p.endOnError(),
      ...after,
    );
    return [await drain(p.iterateAsync(writing, input)), input.return.mock.calls.length];
  };
  expect([await read(), await read(p.catchError(() => ['x']))]).toEqual([
    [[1, failure(boom)], 1],
    [[1, 'x'], 1],
  ]);
});
