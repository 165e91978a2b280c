import { expectTypeOf } from 'expect-type';
import {
  array,
  combineLatest,
  concatMap,
  create,
  exhaustMap,
  from,
  interval,
  map,
  merge,
  mergeMap,
  pipe,
  sum,
  switchMap,
  toAsyncIterable,
  toObservable,
  toPromise,
  toStore,
  until,
  type Source,
} from 'preactor';
import { useSyncExternalStore } from 'react';
import * as rx from 'rxjs';
import { get } from 'svelte/store';

declare const words: Source<string>;
declare const generator: AsyncGenerator<Date>;
declare function valueOf<T>(source: Source<T>): T;

expectTypeOf(valueOf(from([1, 2]))).toEqualTypeOf<number>();
expectTypeOf(valueOf(from(new Map([['a', 1]])))).toEqualTypeOf<[string, number]>();
expectTypeOf(valueOf(from(generator))).toEqualTypeOf<Date>();
expectTypeOf(valueOf(from(new ReadableStream<Uint8Array>()))).toEqualTypeOf<Uint8Array>();
expectTypeOf(valueOf(from(rx.of(1)))).toEqualTypeOf<number>();
expectTypeOf(valueOf(from(new rx.Subject<string>()))).toEqualTypeOf<string>();
expectTypeOf(valueOf(from(toObservable(words)))).toEqualTypeOf<string>();
pipe(
  from(Promise.resolve(1)),
  map((n) => n.toFixed()),
).on('resolved', (s) => s.length);
pipe(
  from(generator),
  map((date) => date.getTime()),
).on('data', (n) => n.toFixed());
expectTypeOf(valueOf(create<number>(({ next }) => next(1)))).toEqualTypeOf<number>();
expectTypeOf(valueOf(merge(words, interval(1)))).toEqualTypeOf<string | number>();
expectTypeOf(valueOf(combineLatest(words, interval(1)))).toEqualTypeOf<[string, number]>();

expectTypeOf(valueOf(pipe(words, switchMap((word, signal) => fetch(word, { signal })), map((response) => response.ok)))).toEqualTypeOf<boolean>();
expectTypeOf(valueOf(pipe(words, concatMap((word) => [word.length])))).toEqualTypeOf<number>();
expectTypeOf(valueOf(pipe(words, exhaustMap(() => pipe(interval(1), until(words)))))).toEqualTypeOf<number>();
expectTypeOf(valueOf(pipe(words, mergeMap((word) => rx.of(word), 2)))).toEqualTypeOf<string>();
expectTypeOf(valueOf(pipe(words, switchMap((word) => (word ? Promise.resolve(1) : []))))).toEqualTypeOf<number>();
expectTypeOf(valueOf(pipe(words, switchMap(async (word) => [word])))).toEqualTypeOf<string[]>();

expectTypeOf(toPromise(words)).toEqualTypeOf<Promise<string | undefined>>();
expectTypeOf(toPromise(words, array)).toEqualTypeOf<Promise<string[]>>();
expectTypeOf(toPromise(interval(1), sum)).toEqualTypeOf<Promise<number>>();
expectTypeOf(toPromise(words, (n = 0, word) => n + word.length)).toEqualTypeOf<Promise<number | undefined>>();
expectTypeOf(toAsyncIterable(words)).toExtend<AsyncIterable<string>>();
expectTypeOf(rx.from(toObservable(words))).toEqualTypeOf<rx.Observable<string>>();
const store = toStore(words, null);
expectTypeOf(useSyncExternalStore(store.subscribe, store.get)).toEqualTypeOf<string | null>();
expectTypeOf(get(toStore(words, ''))).toEqualTypeOf<string>();

// @ts-expect-error nothing that from takes
from(1);
// @ts-expect-error the same, from a callback
pipe(words, switchMap((word) => word.length));
// @ts-expect-error merge takes sources
merge(words, Promise.resolve(1));
// @ts-expect-error sum takes numbers
toPromise(words, sum);
// @ts-expect-error not a notifier
until(100);
