import { expectTypeOf } from 'expect-type';
import { signal } from '@preact/signals-core';
import { atom } from 'nanostores';
import { createReadStream } from 'node:fs';
import {
  array, batch, catchError, compose, concat, debounce, defaultIfEmpty, defer, empty, endWith, first, flatten, fromEvent, fromStore,
  interval, isSource, iterateAsync, last, latestWin, map, mapAsync, merge, of, perKey, pipe, race, reduce, replay, retry, splitLines,
  startWith, store, subject, sum, switchMap, throttleFrame, through, timeout, timer, toPromise, toStore, transduce, withLatestFrom, zip,
  type Passthrough, type Preactor, type ReadableStore, type Source, type Store, type Subject,
} from 'preactor';
import { useHandler, useSource, useStore } from 'preactor/react';
import { legacy_createStore } from 'redux';
import { writable, type Writable } from 'svelte/store';
import { createStore } from 'zustand/vanilla';

declare const numbers: Source<number, 'n', 'error'>;
declare const words: Source<string>;
declare const lists: Source<string[]>;
declare function valueOf<T>(source: Source<T>): T;

// State.
expectTypeOf(subject<string>()).toEqualTypeOf<Subject<string>>();
subject<void>().next();
expectTypeOf(valueOf(pipe(subject<string>({ replay: 2 }), map((s) => s.length)))).toEqualTypeOf<number>();
pipe(words).subscribe(subject<string>());
expectTypeOf(store(0)).toEqualTypeOf<Store<number>>();
const asSvelte: Writable<number> = store(0);
expectTypeOf(valueOf(pipe(store(0)))).toEqualTypeOf<number>();
expectTypeOf(toStore(words, null)).toEqualTypeOf<ReadableStore<string | null>>();
expectTypeOf(valueOf(pipe(toStore(words, null)))).toEqualTypeOf<string | null>();
expectTypeOf(replay(numbers, 2)).toEqualTypeOf<Preactor<number, 'n', 'error'>>();
expectTypeOf(valueOf(fromStore(writable(1)))).toEqualTypeOf<number>();
expectTypeOf(valueOf(fromStore(atom('a')))).toEqualTypeOf<string>();
expectTypeOf(valueOf(fromStore(signal(1)))).toEqualTypeOf<number>();
expectTypeOf(valueOf(fromStore(legacy_createStore((n: number = 0) => n)))).toEqualTypeOf<number>();
expectTypeOf(valueOf(fromStore(createStore(() => ({ n: 1 }))))).toEqualTypeOf<{ n: number }>();

// Sources.
expectTypeOf(valueOf(of(1, 'a'))).toEqualTypeOf<number | string>();
expectTypeOf(valueOf(of())).toEqualTypeOf<never>();
expectTypeOf(valueOf(timer(1))).toEqualTypeOf<number>();
expectTypeOf(valueOf(defer((signal) => fetch('/', { signal })))).toEqualTypeOf<Response>();
expectTypeOf(valueOf(defer(() => (Math.random() ? words : [1])))).toEqualTypeOf<string | number>();
expectTypeOf(valueOf(retry(words))).toEqualTypeOf<string>();
expectTypeOf(valueOf(retry((signal) => fetch('/', { signal }), { wait: (n) => n * 100 }))).toEqualTypeOf<Response>();
expectTypeOf(valueOf(concat(words, numbers))).toEqualTypeOf<string | number>();
expectTypeOf(valueOf(race(words, numbers))).toEqualTypeOf<string | number>();
expectTypeOf(valueOf(zip(words, numbers))).toEqualTypeOf<[string, number]>();
declare const either: Source<number> | number[];
if (isSource(either)) expectTypeOf(valueOf(either)).toEqualTypeOf<number>();

// Operators.
expectTypeOf(valueOf(pipe(numbers, catchError(() => ['none'])))).toEqualTypeOf<number | string>();
expectTypeOf(valueOf(pipe(numbers, catchError(() => [])))).toEqualTypeOf<number>();
expectTypeOf(valueOf(pipe(numbers, catchError((error) => { throw error; })))).toEqualTypeOf<number>();
expectTypeOf(valueOf(pipe(numbers, catchError((_, signal) => fetch('/', { signal }))))).toEqualTypeOf<number | Response>();
expectTypeOf(valueOf(pipe(numbers, timeout(1), throttleFrame()))).toEqualTypeOf<number>();
expectTypeOf(valueOf(pipe(numbers, throttleFrame(array)))).toEqualTypeOf<number[]>();
expectTypeOf(valueOf(pipe(numbers, throttleFrame((text = '', n) => text + n)))).toEqualTypeOf<string>();
expectTypeOf(valueOf(pipe(numbers, withLatestFrom(words, lists)))).toEqualTypeOf<[number, string, string[]]>();
expectTypeOf(valueOf(pipe(numbers, perKey((n) => n % 2, debounce(1, array))))).toEqualTypeOf<number[]>();
expectTypeOf(valueOf(pipe(numbers, perKey((n) => n % 2, map((n) => n.toFixed()), { idle: 1 })))).toEqualTypeOf<string>();
expectTypeOf(valueOf(pipe(numbers, perKey((n) => n % 2, first)))).toEqualTypeOf<number>();
expectTypeOf(valueOf(pipe(numbers, through((input) => merge(input, words))))).toEqualTypeOf<number | string>();
expectTypeOf(valueOf(pipe(numbers, through((input) => toPromise(input, array))))).toEqualTypeOf<number[]>();
expectTypeOf(valueOf(pipe(numbers, reduce((text, n) => text + n, '')))).toEqualTypeOf<string>();
expectTypeOf(valueOf(pipe(numbers, reduce(sum)))).toEqualTypeOf<number>();
expectTypeOf(valueOf(pipe(numbers, reduce(array)))).toEqualTypeOf<number[]>();
expectTypeOf(valueOf(pipe(numbers, reduce(latestWin)))).toEqualTypeOf<number | undefined>();
expectTypeOf(valueOf(pipe(numbers, defaultIfEmpty(null), endWith('end')))).toEqualTypeOf<number | null | string>();
expectTypeOf(valueOf(pipe(numbers, batch({ size: 2, flush: words })))).toEqualTypeOf<number[]>();
expectTypeOf(valueOf(pipe(numbers, batch({ quiet: 2 }, latestWin)))).toEqualTypeOf<number>();
expectTypeOf(valueOf(pipe(numbers, batch({ quiet: 2 }, sum)))).toEqualTypeOf<number>();
expectTypeOf(valueOf(pipe(numbers, batch({ quiet: 2 }, (text = '', n) => text + n)))).toEqualTypeOf<string>();
expectTypeOf(valueOf(pipe(numbers, mapAsync(async (n) => [n], 2)))).toEqualTypeOf<number[]>();
expectTypeOf(valueOf(pipe(numbers, mapAsync((n) => (n ? Promise.resolve('a') : null))))).toEqualTypeOf<string | null>();
expectTypeOf(valueOf(pipe(words, splitLines()))).toEqualTypeOf<string>();
const saving = compose(splitLines(), batch({ size: 2 }), mapAsync(async (lines) => lines.length));
expectTypeOf(iterateAsync(saving, createReadStream('a'))).toEqualTypeOf<AsyncGenerator<number, void, undefined>>();
expectTypeOf(iterateAsync(splitLines(), new ReadableStream<Uint8Array>())).toEqualTypeOf<AsyncGenerator<string, void, undefined>>();

// The called forms of the bare operators.
expectTypeOf(valueOf(pipe(numbers, first(), map((n) => n.toFixed()), last(), empty()))).toEqualTypeOf<string>();
expectTypeOf(valueOf(pipe(lists, flatten(), first()))).toEqualTypeOf<string>();
expectTypeOf(transduce(compose(flatten(), last()), array, [[1]])).toEqualTypeOf<number[]>();
const kept = [first(), last, empty] satisfies Passthrough[];
const firstOne = first();
expectTypeOf(valueOf(pipe(numbers, firstOne))).toEqualTypeOf<number>();

// React.
type Handler<T> = ((value: T) => void) & { flush: () => void; cancel: () => void };
expectTypeOf(useStore(store(0))).toEqualTypeOf<number>();
expectTypeOf(useStore(toStore(words, null))).toEqualTypeOf<string | null>();
expectTypeOf(useSource(() => words, null, [1])).toEqualTypeOf<string | null>();
expectTypeOf(useHandler(map((n: number) => `${n}`), (s) => s.length)).toEqualTypeOf<Handler<number>>();
expectTypeOf(useHandler(debounce(1), (s: string) => s.length)).toEqualTypeOf<Handler<string>>();
expectTypeOf(useHandler(debounce(1), { next: (s: string) => s.length })).toEqualTypeOf<Handler<string>>();
expectTypeOf(useHandler(batch({ size: 2 }), (all: string[]) => all)).toEqualTypeOf<Handler<string>>();
expectTypeOf(useHandler(compose(debounce(1), first), (s: string) => s)).toEqualTypeOf<Handler<string>>();
expectTypeOf(useHandler(compose(debounce(1), switchMap((s: string) => [s.length])), (n) => n.toFixed())).toEqualTypeOf<Handler<string>>();

// @ts-expect-error a value of another type
subject<string>().next(1);
// @ts-expect-error the same, for a store
store(0).set('a');
// @ts-expect-error retry cannot start a promise again
retry(Promise.resolve(1));
// @ts-expect-error nothing that from takes
defer(() => 1);
// @ts-expect-error the same, for catchError
catchError(() => null);
// @ts-expect-error an array that was not spread
zip([words, numbers]);
// @ts-expect-error first takes no predicate
first((n: number) => n > 1);
// @ts-expect-error a function needs a seed
reduce((a: number, b: number) => a + b);
// @ts-expect-error numbers are neither text nor bytes
pipe(numbers, splitLines());
// @ts-expect-error numbers are not iterable
pipe(numbers, flatten());
// @ts-expect-error a subject has no current value
useStore(subject<number>());
// @ts-expect-error an observer of another type
useHandler(map((n: number) => n), (s: string) => s);
