import { expectTypeOf } from 'expect-type';
import {
  array, coalesce, compose, debounceLeading, flow, iterateAsync, latestWin, perKey, pipe, rateLimit, sum, takeUntil, takeWhile, transaction,
  type Operator, type Source,
} from 'preactor';
import { useHandler } from 'preactor/react';
import deepTransaction from 'preactor/transaction';

declare const numbers: Source<number>;
declare const mixed: Source<number | string>;
declare function valueOf<T>(source: Source<T>): T;
declare function save(n: number, signal: AbortSignal): Promise<string>;
declare function saveAll(all: number[]): Promise<boolean>;

expectTypeOf(transaction(() => 1)).toEqualTypeOf<number>();
expectTypeOf(deepTransaction(async () => 'a')).toEqualTypeOf<Promise<string>>();

expectTypeOf(valueOf(pipe(numbers, coalesce(save)))).toEqualTypeOf<string>();
expectTypeOf(valueOf(flow(numbers, coalesce((n, signal) => [n, signal.aborted] as const)))).toEqualTypeOf<readonly [number, boolean]>();
expectTypeOf(valueOf(flow(numbers, coalesce(async (all) => all, array)))).toEqualTypeOf<number[]>();
expectTypeOf(valueOf(flow(numbers, coalesce(saveAll, array)))).toEqualTypeOf<boolean>();
expectTypeOf(valueOf(flow(numbers, coalesce((n) => n, latestWin)))).toEqualTypeOf<number>();
expectTypeOf(valueOf(flow(numbers, coalesce((total) => total.toFixed(), sum)))).toEqualTypeOf<string>();
expectTypeOf(valueOf(flow(numbers, coalesce(save, (total = 0, n) => total + n)))).toEqualTypeOf<string>();
expectTypeOf(valueOf(flow(numbers, coalesce((text) => text.length, (text: string = '', n: number) => text + n)))).toEqualTypeOf<number>();
expectTypeOf(valueOf(flow(numbers, perKey((n) => n % 2, coalesce((all) => all, array))))).toEqualTypeOf<number[]>();
expectTypeOf(iterateAsync(coalesce((all) => all, array), [1])).toEqualTypeOf<AsyncGenerator<number[], void, undefined>>();
expectTypeOf(useHandler(coalesce(saveAll, array), (isSaved) => isSaved.valueOf())).parameter(0).toEqualTypeOf<number>();
expectTypeOf(useHandler(coalesce(save), (text) => text.trim())).parameter(0).toEqualTypeOf<number>();

expectTypeOf(valueOf(pipe(numbers, rateLimit(1, 1), debounceLeading(1, { trailing: true })))).toEqualTypeOf<number>();
expectTypeOf(valueOf(flow(numbers, perKey(String, compose(debounceLeading(1), rateLimit(1, 1, true)))))).toEqualTypeOf<number>();
expectTypeOf(iterateAsync(rateLimit(1, 1), ['a'])).toEqualTypeOf<AsyncGenerator<string, void, undefined>>();
expectTypeOf(useHandler(debounceLeading(1), (n: number) => n)).parameter(0).toEqualTypeOf<number>();
expectTypeOf(useHandler(rateLimit(1, 1), (n: number) => n)).parameter(0).toEqualTypeOf<number>();

const isNumber = (value: unknown): value is number => typeof value === 'number';
declare const flag: boolean;
expectTypeOf(valueOf(flow(mixed, takeWhile(isNumber)))).toEqualTypeOf<number>();
expectTypeOf(valueOf(flow(mixed, takeWhile(isNumber, false)))).toEqualTypeOf<number>();
expectTypeOf(valueOf(flow(mixed, takeWhile(isNumber, true)))).toEqualTypeOf<number | string>();
expectTypeOf(valueOf(flow(mixed, takeWhile(isNumber, flag)))).toEqualTypeOf<number | string>();
expectTypeOf(valueOf(flow(numbers, takeWhile((n) => n < 3, true), takeUntil((n) => n > 1, true)))).toEqualTypeOf<number>();
declare const predicates: ((n: number) => boolean)[];
const stops: Operator<number, number>[] = predicates.map(takeUntil);
predicates.map(takeWhile);

// @ts-expect-error a transaction takes a function
transaction(1);
// @ts-expect-error with array, the callback gets an array
flow(numbers, coalesce(save, array));
// @ts-expect-error without it, it does not
flow(numbers, coalesce(saveAll));
// @ts-expect-error these are no numbers
flow(mixed, coalesce(saveAll, array));
// @ts-expect-error a rate needs its span
rateLimit(1);
// @ts-expect-error the flags are options
debounceLeading(1, true);
// @ts-expect-error the flag is a boolean
takeWhile(isNumber, 'yes');
