import { expectTypeOf } from 'expect-type';
import {
  compose, concatMap, endOnError, flow, fromObserver, iterateAsync, linger, of, perKey, pipe, replay, retry, store, subject,
  type Flow, type Source,
} from 'preactor';
import { inspect } from 'preactor/inspect';
import type { Timelines } from 'preactor/testing';
import { useHandler } from 'preactor/react';
import { timelines } from 'preactor/testing';

declare const numbers: Source<number, 'n', 'error'>;
declare const element: HTMLElement;
declare function valueOf<T>(source: Source<T>): T;

expectTypeOf(flow(numbers, endOnError())).toEqualTypeOf<Flow<number, 'n', 'error'>>();
const writing = compose(concatMap(async (n: number) => `${n}`), endOnError());
expectTypeOf(valueOf(flow(numbers, perKey((n) => n, writing)))).toEqualTypeOf<string>();
expectTypeOf(iterateAsync(writing, [1])).toEqualTypeOf<AsyncGenerator<string, void, undefined>>();
expectTypeOf(useHandler(writing, () => {})).parameter(0).toEqualTypeOf<number>();
// @ts-expect-error: it must be called
flow(numbers, endOnError);

expectTypeOf(linger(replay(numbers), 1)).toEqualTypeOf<Flow<number, 'n', 'error'>>();
expectTypeOf(linger(pipe(numbers), 1, true)).toEqualTypeOf<Flow<number, 'n', 'error'>>();
expectTypeOf(valueOf(linger(subject<string>(), 1))).toEqualTypeOf<string>();
// @ts-expect-error: a flow is not shared
linger(flow(numbers), 1);
// @ts-expect-error: nor is a bare source
linger(of(1), 1);
// @ts-expect-error: a store has no run
linger(store(1), 1);

retry(numbers, {
  resetAfter: 1,
  jitter: 0.5,
  onRetry: (...told) => expectTypeOf(told).toEqualTypeOf<[unknown, number, number]>(),
});
// @ts-expect-error: it is a share
retry(numbers, { jitter: true });

expectTypeOf(fromObserver(ResizeObserver, element)).toEqualTypeOf<Source<ResizeObserverEntry, 'data', 'error'>>();
fromObserver(ResizeObserver, element, { box: 'border-box' });
expectTypeOf(valueOf(fromObserver(IntersectionObserver, element, { threshold: [0, 1] }))).toEqualTypeOf<IntersectionObserverEntry>();
expectTypeOf(valueOf(fromObserver(MutationObserver, document, { childList: true }))).toEqualTypeOf<MutationRecord>();
// @ts-expect-error: that is an option of another observer
fromObserver(ResizeObserver, element, { childList: true });
// @ts-expect-error: there is no such box
fromObserver(ResizeObserver, element, { box: 'margin-box' });
// @ts-expect-error: only an element has a size
fromObserver(ResizeObserver, document);
// @ts-expect-error: it may not be there
fromObserver(ResizeObserver, document.querySelector('p'));
// @ts-expect-error: it has no target, and gives no array
fromObserver(PerformanceObserver, element);

type Action = { kind: 'a' };
expectTypeOf(valueOf(of({ kind: 'a' }))).toEqualTypeOf<{ kind: string }>();
expectTypeOf(valueOf(of<[Action]>({ kind: 'a' }))).toEqualTypeOf<Action>();
expectTypeOf(valueOf(of({ kind: 'a' } as const))).toExtend<Action>();

const { hot, record } = timelines({ advance: () => {} });
expectTypeOf(valueOf(hot('-a-b'))).toEqualTypeOf<string>();
expectTypeOf(valueOf(hot('-a-b#', { a: 1, '#': Error() }))).toEqualTypeOf<number | 'b'>();
expectTypeOf(record(numbers, { values: { a: 1 } })).toEqualTypeOf<Promise<string>>();
inspect({ sourceMaps: true });
// @ts-expect-error: it is a flag
inspect({ sourceMaps: 'inline' });
void Promise.resolve('ready').then(inspect).then((inspector) => inspector.runs());
// @ts-expect-error it has no such option
inspect({ maps: true });
retry(() => [1], { onRetry: null, resetAfter: null, jitter: null });
declare const kit: Timelines;
export const byHand: Pick<Timelines, 'source' | 'record'> = { source: kit.source, record: kit.record };
