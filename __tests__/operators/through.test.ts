import * as rx from 'rxjs';
import {
  array,
  create,
  empty,
  flatMap,
  merge,
  of,
  pipe,
  take,
  through,
  toObservable,
  toPromise,
  withLatestFrom,
} from '../../src/index.js';
import {
  boom,
  counter,
  END,
  explode,
  failure,
  manual,
  probe,
  record,
  useFakeTime,
  wait,
} from '../support/probe.js';
import { settle } from '../support/uncaught.js';

useFakeTime();

test('hands over values, failures and the end, and waits for the end of the result', () => {
  const other = manual();
  const { emit, fail, seen } = probe(through((input) => merge(input, other.source)));
  emit(1);
  fail(boom);
  emit(END);
  other.emit(2, END);
  expect(seen).toEqual([1, failure(boom), 2, END]);
});

test('lets f take the failures', () => {
  const asValues = (input) => create(({ next }) => input.subscribe({ next, error: next }));
  const { fail, seen } = probe(through(asValues));
  fail('caught');
  expect(seen).toEqual(['caught']);
});

test('passes a failure on if f does not listen', () => {
  const { fail, seen } = probe(through(() => manual().source));
  fail(boom);
  expect(seen).toEqual([failure(boom)]);
});

test('stops the source when the result ends', () => {
  const { emit, seen, attached } = probe(through((input) => pipe(input, take(1))));
  emit(1, 2);
  expect([seen, attached()]).toEqual([[1, END], false]);
});

test('misses nothing that is given as the chain is attached', () => {
  const chain = pipe(
    of(1, 2),
    through((input) => merge(of(0), input)),
    withLatestFrom(of('x')),
  );
  expect(record(chain).seen).toEqual([[0, 'x'], [1, 'x'], [2, 'x'], END]);
});

test('answers at once, so that a later stop reaches an endless input', () => {
  const [endless, counts] = counter();
  probe([flatMap(() => endless), through((input) => input), take(2)]).emit(0);
  expect(counts).toEqual({ pulls: 2, closings: 1 });
});

test('takes a promise, and an RxJS operator', async () => {
  const whole = probe(through((input) => toPromise(input, array)));
  const timed = probe(through((input) => rx.from(toObservable(input)).pipe(rx.bufferTime(10))));
  whole.emit(1, 2, END);
  timed.emit(1, 2);
  wait(10);
  timed.unsubscribe();
  await settle();
  expect([whole.seen, timed.seen, jest.getTimerCount()]).toEqual([[[1, 2], END], [[1, 2]], 0]);
});

test('fails and ends if f throws, and does not call f if nothing is wanted', () => {
  expect(probe(through(explode)).seen).toEqual([failure(boom), END]);
  expect(record(pipe(of(1), through(explode), empty)).seen).toEqual([END]);
});

test('emits the items of an iterable, and ends', () => {
  expect(probe(through(() => [1, 2])).seen).toEqual([1, 2, END]);
});
