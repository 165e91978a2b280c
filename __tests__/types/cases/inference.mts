import { expectTypeOf } from 'expect-type';
import * as p from 'preactor';
import type { BatchLimits, RetryOptions, Source } from 'preactor';

const valueOf = <T,>(source: Source<T>): T => source as T;
declare const text: Source<string>;
declare const count: Source<number>;

// `any` stays `any` through every operator that keeps its type.
const rows = p.flow(text, p.map((t) => JSON.parse(t)));
expectTypeOf(valueOf(p.flow(text, p.map((t) => JSON.parse(t)), p.filter((row) => row.id)))).toBeAny();
expectTypeOf(valueOf(p.flow(rows, p.tap((row) => row.id), p.tap(console.log)))).toBeAny();
expectTypeOf(valueOf(p.flow(rows, p.dedupe((a, b) => a.id === b.id), p.dedupe()))).toBeAny();
expectTypeOf(valueOf(p.flow(rows, p.distinctBy((row) => row.id), p.distinct, p.distinct((all, row) => all.includes(row.id))))).toBeAny();
expectTypeOf(valueOf(p.flow(rows, p.skipWhile((row) => row.id), p.skipUntil((row) => row.id)))).toBeAny();
expectTypeOf(valueOf(p.flow(rows, p.takeWhile((row) => row.id), p.takeWhile((row) => row.id, true), p.takeUntil((row) => row.id)))).toBeAny();
expectTypeOf(valueOf(p.flow(rows, p.sort((a, b) => a.id - b.id), p.sort(), p.filter(Boolean)))).toBeAny();
expectTypeOf(valueOf(p.pipe(rows, p.take(1), p.first, p.debounce(1), p.throttle(1), p.until(text), p.finalize(String)))).toBeAny();
expectTypeOf(valueOf(p.flow(rows, p.compose(p.filter((row) => row.id), p.tap((row) => row.id))))).toBeAny();

// A literal takes the type that the chain is declared to have, and else widens as ever.
type State = { kind: 'sending'; pct: number } | { kind: 'done' };
export const states: Source<State> = p.flow(count, p.map((pct) => ({ kind: 'sending', pct })));
expectTypeOf(valueOf(p.flow(count, p.map(() => ({ kind: 'a' }))))).toEqualTypeOf<{ kind: string }>();
// @ts-expect-error there is no such kind
export const wrong: Source<State> = p.flow(count, p.map((pct) => ({ kind: 'lost', pct })));
export const asOperator: p.Operator<number, string> = p.map(String);

// An iterator that is taken early can be looped over.
const early = p.toAsyncIterable(text)[Symbol.asyncIterator]();
for await (const line of early) expectTypeOf(line).toBeString();

expectTypeOf<Parameters<typeof p.retry>[1]>().toEqualTypeOf<RetryOptions | undefined>();
expectTypeOf<Parameters<typeof p.batch>[0]>().toEqualTypeOf<BatchLimits>();
