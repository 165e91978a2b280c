import { expectTypeOf } from 'expect-type';
import { EventEmitter } from 'node:events';
import * as root from 'preactor';
import * as p from 'preactor/mini';
import type { Flow, Preactor, ReadableStore, Source, Subject } from 'preactor/mini';
import switchMap from 'preactor/mini/switchMap';
import { of as observableOf } from 'rxjs';

const valueOf = <T,>(source: Source<T>): T => source as T;
declare const text: Source<string>;
declare const input: HTMLInputElement;
declare const socket: WebSocket;
declare const stream: ReadableStream<string>;
declare function generate(): AsyncGenerator<string>;

// Work
expectTypeOf(valueOf(p.flow(text, switchMap(async (t, signal) => signal.aborted || t.length)))).toEqualTypeOf<true | number>();
expectTypeOf(valueOf(p.flow(text, p.mergeMap((t) => [t.length], 2)))).toBeNumber();
expectTypeOf(valueOf(p.flow(text, p.concatMap((t) => (t ? p.timer(1) : ['none']))))).toEqualTypeOf<number | string>();
expectTypeOf(valueOf(p.flow(text, p.exhaustMap(() => root.from(stream))))).toBeString();
expectTypeOf(valueOf(p.flow(text, p.catchError(() => [0])))).toEqualTypeOf<string | number>();
// @ts-expect-error a stream
p.flow(text, p.switchMap(() => stream));
// @ts-expect-error an observable
p.flow(text, p.mergeMap(() => observableOf(1)));
// @ts-expect-error an async iterable
p.flow(text, p.concatMap(generate));
// @ts-expect-error a string
p.flow(text, p.exhaustMap((t) => t));
// @ts-expect-error a set
p.flow(text, p.catchError(() => new Set([1])));
// @ts-expect-error nothing
p.flow(text, p.switchMap(() => {}));

expectTypeOf(valueOf(p.defer(async () => 1))).toBeNumber();
expectTypeOf(valueOf(p.retry(text, { times: 1, jitter: 0.5, unref: true }))).toBeString();
expectTypeOf(valueOf(p.repeat((signal) => fetch('/', { signal }), { wait: 1 }))).toEqualTypeOf<Response>();
// @ts-expect-error an array
p.defer(() => [1]);
// @ts-expect-error a stream
p.retry(() => stream);
// @ts-expect-error a promise cannot be started again
p.repeat(Promise.resolve(1));

// Events
expectTypeOf(p.fromEvent(input, 'keyup')).toEqualTypeOf(root.fromEvent(input, 'keyup'));
expectTypeOf(p.fromEvent(window, 'resize', { passive: true })).toEqualTypeOf(root.fromEvent(window, 'resize'));
expectTypeOf(p.fromEvent(document, 'visibilitychange')).toEqualTypeOf(root.fromEvent(document, 'visibilitychange'));
expectTypeOf(p.fromEvent(socket, 'close')).toEqualTypeOf(root.fromEvent(socket, 'close'));
expectTypeOf(p.fromEvent(matchMedia(''), 'change')).toEqualTypeOf(root.fromEvent(matchMedia(''), 'change'));
expectTypeOf(valueOf(p.fromEvent(new EventTarget(), 'own', { signal: AbortSignal.abort() }))).toEqualTypeOf<Event>();
expectTypeOf(valueOf(p.fromEvent<CustomEvent<1>>(input, 'own'))).toEqualTypeOf<CustomEvent<1>>();
export const eventsOf = <N extends keyof HTMLElementEventMap>(name: N): Source<HTMLElementEventMap[N]> => p.fromEvent(input, name);
const ending = { end: 'close', passive: true };
// @ts-expect-error an emitter
p.fromEvent(new EventEmitter(), 'x');
// @ts-expect-error an emitter, with a type given
p.fromEvent<number>(new EventEmitter(), 'x');
// @ts-expect-error it has no error
p.fromEvent(socket, 'message', { error: 'error' });
// @ts-expect-error it has no end, in a variable either
p.fromEvent(socket, 'message', ending);

// Sharing
const names: Subject<string> = p.subject();
const lengths: Preactor<number> = p.pipe(names, p.map((name) => name.length));
export const lingering: Flow<number>[] = [p.linger(lengths, 1), p.linger(p.replay(lengths), 1), root.linger(p.subject<number>(), 1)];
root.pipe(p.replay(p.fromEvent(input, 'keyup'))).on('keyup', (event) => event.key);
// @ts-expect-error no emitter
names.on('data', String);
// @ts-expect-error no emitter
lengths.dispose();
// @ts-expect-error no emitter
p.replay(text).off('data', String);
// @ts-expect-error a flow has no run to keep
p.linger(p.flow(text), 1);

// The rest
expectTypeOf(p.derive([p.store(1), root.derive(p.store(1), String)], (n, s) => s.repeat(n))).toEqualTypeOf<ReadableStore<string>>();
expectTypeOf(valueOf(p.flow(text, p.debounce(1), p.startWith(null)))).toEqualTypeOf<string | null>();
expectTypeOf(valueOf(p.flow(text, p.batch({ quiet: 1 })))).toEqualTypeOf<string[]>();
expectTypeOf(valueOf(p.flow(text, p.batch({ quiet: 1 }, p.latestWin)))).toBeString();
// @ts-expect-error no reducer
p.debounce(1, p.array);
// @ts-expect-error no unref
p.debounce(1, true);
expectTypeOf<Exclude<keyof typeof root, keyof typeof p>>().toEqualTypeOf<
  'from' | 'through' | 'fromEventArgs' | 'iterateAsync' | 'toTransformStream' | 'preactor' | 'Preactor' | 'default'
>();
