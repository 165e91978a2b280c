import * as R from 'ramda';
import {
  catchError,
  create,
  debounce,
  first,
  flatten,
  map,
  of,
  pipe,
  switchMap,
} from '../../src/index.js';
import {
  boom,
  END,
  explode,
  explodeOn,
  failure,
  manual,
  probe,
  record,
  useFakeTime,
  wait,
} from '../support/probe.js';
import { settle, uncaught } from '../support/uncaught.js';

useFakeTime();

const instead = catchError(() => ['instead']);

test("replaces a source's failure, and the source goes on", () => {
  const { emit, fail, seen } = probe(catchError((error) => [error.message]));
  fail(boom);
  emit(1);
  expect(seen).toEqual(['boom', 1]);
});

test.each([
  ['an array', ['x']],
  ['a source', of('x')],
])('emits %s in the place of the failure', (_, work) => {
  const { emit, seen } = probe([flatten, map(explodeOn(2)), catchError(() => work)]);
  emit([1, 2, 3]);
  expect(seen).toEqual([1, 'x', 3]);
});

test('takes failures from timers, from inner work and from a flush', async () => {
  const reducer = {
    '@@transducer/init': () => 0,
    '@@transducer/step': () => 0,
    '@@transducer/result': explode,
  };
  const timed = probe([debounce(1, reducer), instead]);
  const inner = probe([switchMap(() => Promise.reject(boom)), instead]);
  timed.emit(1);
  wait(1);
  timed.emit(2, END);
  inner.emit(1, END);
  await settle();
  expect([timed.seen, inner.seen]).toEqual([
    ['instead', 'instead', END],
    ['instead', END],
  ]);
});

test('leaves alone the failures raised after it', () => {
  const { emit, seen } = probe([instead, map(explode)]);
  emit(1);
  expect(seen).toEqual([failure(boom)]);
});

test('sends its own failures on down the chain', async () => {
  const failing = [catchError(explode), catchError(() => Promise.reject('second'))];
  const { fail, seen } = probe([...failing, catchError((error) => [error])]);
  fail('first');
  await settle();
  expect(seen).toEqual(['second']);
});

test('holds the end back for its work, and aborts that when it is left', () => {
  const work = manual();
  const recover = jest.fn(() => work.source);
  const { emit, fail, seen, unsubscribe } = probe(catchError(recover));
  fail(boom);
  emit(END);
  work.emit(1);
  unsubscribe();
  expect([seen, work.attached(), recover.mock.calls[0][1].aborted]).toEqual([[1], false, true]);
});

test('still takes a failure that was on its way at a later stop, and leaves no work', () => {
  const work = manual();
  const twice = create(({ error }) => [1, 2].forEach(error));
  const { seen } = record(
    pipe(
      twice,
      catchError((n) => (n === 1 ? [n] : work.source)),
      first,
    ),
  );
  expect([seen, work.attached()]).toEqual([[1, END], false]);
});

test('does not hide a cleanup that throws once nobody listens', async () => {
  record(
    pipe(
      create(() => explode),
      instead,
    ),
  ).unsubscribe();
  expect(await uncaught()).toEqual([boom]);
});

test("works from inside another library's compose", () => {
  const { fail, seen } = probe(R.compose(R.map(explode), instead, R.map(R.toUpper)));
  fail(boom);
  expect(seen).toEqual(['INSTEAD']);
});
