import * as rx from 'rxjs';
import { array, from, pipe, take, toObservable, toPromise } from '../../src/index.js';
import { boom, END, failure, manual, record } from '../support/probe.js';

test('an observable is a source, and is unsubscribed when left', () => {
  const subject = new rx.Subject();
  const { seen } = record(pipe(from(subject), take(2)));
  [1, 2].forEach((n) => subject.next(n));
  expect([seen, subject.observed]).toEqual([[1, 2, END], false]);
});

test('one that emits at once, or fails, does so and ends', () => {
  expect(record(pipe(from(rx.of(1, 2)))).seen).toEqual([1, 2, END]);
  expect(record(pipe(from(rx.throwError(() => boom)))).seen).toEqual([failure(boom), END]);
});

test('RxJS takes our sources, and releases them', async () => {
  const { source, emit, attached } = manual();
  const promise = rx.lastValueFrom(rx.from(toObservable(source)).pipe(rx.take(2), rx.toArray()));
  emit(1, 2);
  expect(attached()).toBe(false);
  expect(await promise).toEqual([1, 2]);
});

test('RxJS hears our end and our failure', async () => {
  expect(await rx.lastValueFrom(rx.from(toObservable(from([1, 2]))))).toBe(2);
  await expect(rx.lastValueFrom(rx.from(toObservable(from(Promise.reject(boom)))))).rejects.toBe(
    boom,
  );
});

test('a source survives the round trip', async () => {
  expect(await toPromise(from(rx.from(toObservable(from([1, 2])))), array)).toEqual([1, 2]);
});
