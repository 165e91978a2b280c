import { QueryClient, QueryObserver } from '@tanstack/query-core';
import { expectTypeOf } from 'expect-type';
import {
  combineLatest, debounce, derive, flow, from, fromEvent, fromStore, map, mapLatest, of, pipe, repeat, startWith, store, switchMap, timeout,
  toObservable, toStore, type Flow, type Input, type Preactor, type ReadableStore, type Source,
} from 'preactor';
import deepFlow from 'preactor/flow';
import { useStore } from 'preactor/react';
import { writable, type Readable } from 'svelte/store';
import { createActor, createMachine } from 'xstate';

declare const numbers: Source<number, 'n', 'error'>;
declare const input: HTMLInputElement;
declare function valueOf<T>(source: Source<T>): T;

const texts = flow(numbers, map((n) => n.toFixed()), debounce(1), startWith(null));
expectTypeOf(texts).toEqualTypeOf<Flow<string | null, 'n', 'error'>>();
expectTypeOf(pipe(texts)).toEqualTypeOf<Preactor<string | null, 'n', 'error'>>();
expectTypeOf(valueOf(deepFlow(combineLatest(texts, numbers)))).toEqualTypeOf<[string | null, number]>();
expectTypeOf(valueOf(flow(numbers, switchMap(() => texts)))).toEqualTypeOf<string | null>();
pipe(flow(fromEvent(input, 'keyup', { once: true }))).on('keyup', (event) => event.key);
const anyNames: Flow<string | null> = texts;
texts.subscribe();
pipe(texts).subscribe();

const [count, name] = [store(0), toStore(of('a'), null)];
expectTypeOf(derive(count, (n) => n > 1)).toEqualTypeOf<ReadableStore<boolean>>();
expectTypeOf(derive([count, name], (n, text) => [n, text] as const).get()).toEqualTypeOf<readonly [number, string | null]>();
expectTypeOf(derive([count, count].map((one) => one), (...all) => all).get()).toEqualTypeOf<number[]>();
expectTypeOf(derive([count, name] as const, (n) => n).get()).toEqualTypeOf<number>();
expectTypeOf(useStore(derive(derive(count, String), (text) => text.length))).toEqualTypeOf<number>();
const asSvelte: Readable<string> = derive(count, String);

expectTypeOf(valueOf(flow(numbers, mapLatest(async (n, signal) => (await fetch(`/${n}`, { signal })).text())))).toEqualTypeOf<string>();
expectTypeOf(valueOf(flow(numbers, mapLatest((n) => [n])))).toEqualTypeOf<number[]>();
expectTypeOf(valueOf(repeat(numbers))).toEqualTypeOf<number>();
expectTypeOf(valueOf(repeat((signal) => fetch('/', { signal }), { wait: (n) => n * 100 }))).toEqualTypeOf<Response>();
expectTypeOf(valueOf(flow(numbers, timeout({ first: 1 }), timeout({ each: 1 }, true)))).toEqualTypeOf<number>();

const actor = createActor(createMachine({ context: { n: 1 } }));
expectTypeOf(valueOf(fromStore(actor, (actor) => actor.getSnapshot().context.n))).toEqualTypeOf<number>();
const query = new QueryObserver(new QueryClient(), { queryKey: [], queryFn: async () => 'a' });
expectTypeOf(valueOf(fromStore(query, (query) => query.getCurrentResult().data))).toEqualTypeOf<string | undefined>();
const mapped: Source<unknown>[] = [writable(1)].map(fromStore);

const open = <T,>(given: Input<T>): Source<T> => from<T>(given);
expectTypeOf(valueOf(open(Promise.resolve(1)))).toEqualTypeOf<number>();
toObservable(numbers).subscribe((n) => n.toFixed(), console.error, () => {});

// @ts-expect-error a flow that is written in place keeps its names
pipe(flow(fromEvent(document, 'keyup'))).on('keydown', () => {});
// @ts-expect-error and so does a pipeline, with operators on both
pipe(pipe(fromEvent(document, 'keyup'), debounce(1)), debounce(1)).on('keydown', () => {});
// @ts-expect-error a flow is no emitter
texts.on('n', () => {});
// @ts-expect-error these are no strings
flow(numbers, map((text: string) => text));
// @ts-expect-error a derived store cannot be set
derive(count, String).set('a');
// @ts-expect-error a source is no store
derive(numbers, String);
// @ts-expect-error the inputs come in their order
derive([count, name], (text: string | null, n: number) => n);
