// A callback never overwrites the type of the stream, in any operator that passes values on.
import { expectTypeOf } from 'expect-type';
import { EventEmitter } from 'node:events';
import {
  array, compose, debounce, dedupe, distinct, distinctBy, filter, finalize, fromEvent, fromEventArgs, map, perKey, pipe, skipUntil,
  skipWhile, sort, takeUntil, takeWhile, tap, transduce, type Operator, type Source,
} from 'preactor';

type User = { id: number; name: string };
declare const users: Source<User>;
declare const list: User[];
declare const maybe: Source<string | null | undefined | 0 | false>;
declare const keys: Source<'a' | 'b' | 1>;
declare const anything: Source<unknown>;
declare function valueOf<T>(source: Source<T>): T;
declare function hasId(value: { id: number }): boolean;
declare function byId(a: { id: number }, b: { id: number }): number;
declare function isNew(history: readonly { id: number }[], value: { id: number }): boolean;
declare function isString(value: unknown): value is string;
declare function isTagged(value: object): value is { tag: string };
declare function isPresent<T>(value: T): value is NonNullable<T>;

expectTypeOf(valueOf(pipe(maybe, filter(Boolean)))).toEqualTypeOf<string>();
expectTypeOf(valueOf(pipe(maybe, takeWhile(Boolean), map((s) => s.length)))).toEqualTypeOf<number>();
expectTypeOf(valueOf(pipe(maybe, skipUntil(Boolean)))).toEqualTypeOf<string | null | undefined | 0 | false>();
expectTypeOf(transduce(filter(Boolean), array, ['a', null])).toEqualTypeOf<string[]>();

expectTypeOf(valueOf(pipe(users, filter(hasId)))).toEqualTypeOf<User>();
expectTypeOf(valueOf(pipe(users, takeWhile(hasId)))).toEqualTypeOf<User>();
expectTypeOf(valueOf(pipe(users, takeUntil(hasId)))).toEqualTypeOf<User>();
expectTypeOf(valueOf(pipe(users, skipWhile(hasId)))).toEqualTypeOf<User>();
expectTypeOf(valueOf(pipe(users, skipUntil(hasId)))).toEqualTypeOf<User>();
expectTypeOf(valueOf(pipe(users, tap(hasId)))).toEqualTypeOf<User>();
expectTypeOf(valueOf(pipe(users, tap(console.log)))).toEqualTypeOf<User>();
expectTypeOf(valueOf(pipe(users, dedupe(byId)))).toEqualTypeOf<User>();
expectTypeOf(valueOf(pipe(users, dedupe(Object.is)))).toEqualTypeOf<User>();
expectTypeOf(valueOf(pipe(users, sort(byId)))).toEqualTypeOf<User>();
expectTypeOf(valueOf(pipe(users, distinct(isNew)))).toEqualTypeOf<User>();
expectTypeOf(valueOf(pipe(users, distinctBy(hasId)))).toEqualTypeOf<User>();
expectTypeOf(valueOf(pipe(users, distinctBy(JSON.stringify)))).toEqualTypeOf<User>();
expectTypeOf(valueOf(pipe(users, perKey(hasId, debounce(1))))).toEqualTypeOf<User>();
expectTypeOf(valueOf(pipe(users, finalize(console.log)))).toEqualTypeOf<User>();
expectTypeOf(valueOf(pipe(users, compose(filter(hasId), tap(console.log))))).toEqualTypeOf<User>();
expectTypeOf(transduce(filter(hasId), array, list)).toEqualTypeOf<User[]>();
expectTypeOf(transduce(compose(tap(console.log), filter(hasId), sort(byId)), array, list)).toEqualTypeOf<User[]>();

// A guard narrows the stream's type, and does not widen it.
expectTypeOf(valueOf(pipe(anything, filter(isString)))).toEqualTypeOf<string>();
expectTypeOf(valueOf(pipe(maybe, filter(isString)))).toEqualTypeOf<string>();
expectTypeOf(valueOf(pipe(keys, filter(isString)))).toEqualTypeOf<'a' | 'b'>();
expectTypeOf(valueOf(pipe(users, filter(isTagged)))).toEqualTypeOf<User & { tag: string }>();
expectTypeOf(valueOf(pipe(maybe, filter(isPresent)))).toEqualTypeOf<string | 0 | false>();
const present = <T,>(source: Source<T | null>): Source<T> => pipe(source, filter((value): value is T => value !== null));
const truthy = <T extends object>(source: Source<T | null>): Source<T> => pipe(source, filter(Boolean));

// With no stream to learn from, the callback or a type argument decides.
expectTypeOf(filter(hasId)).toEqualTypeOf<Operator<{ id: number }, { id: number }>>();
expectTypeOf(filter<User>((user) => user.name)).toEqualTypeOf<Operator<User, User>>();
expectTypeOf(filter<User>(Boolean)).toEqualTypeOf<Operator<User, User>>();
expectTypeOf(filter<string | null, string>(isString)).toEqualTypeOf<Operator<string | null, string>>();
expectTypeOf(tap<User>(console.log)).toEqualTypeOf<Operator<User, User>>();

// The name of an event may be a type parameter.
const onElement = <K extends keyof HTMLElementEventMap>(element: HTMLElement, k: K): Source<HTMLElementEventMap[K]> => fromEvent(element, k);
const onAny = <E extends HTMLElement, K extends keyof HTMLElementEventMap>(element: E, k: K): Source<HTMLElementEventMap[K]> => fromEvent(element, k);
const onWindow = <K extends keyof WindowEventMap>(k: K): Source<WindowEventMap[K]> => fromEvent(window, k);
const onDocument = <K extends keyof DocumentEventMap>(k: K): Source<DocumentEventMap[K]> => fromEvent(document, k);
const argsOn = <K extends keyof HTMLElementEventMap>(element: HTMLElement, k: K): Source<[HTMLElementEventMap[K]]> => fromEventArgs(element, k);
type Events = { move: [x: number]; key: [key: string] };
const onEmitter = <K extends keyof Events>(emitter: EventEmitter<Events>, k: K): Source<Events[K][0]> => fromEvent(emitter, k);

// @ts-expect-error a typo after tap(console.log)
pipe(users, tap(console.log), map((user) => user.nmae));
// @ts-expect-error a callback that needs more than the stream has
pipe(users, filter((value: { age: number }) => value.age));
// @ts-expect-error the same, for a key
pipe(users, perKey((value: { age: number }) => value.age, debounce(1)));

// `distinct` keeps the type wherever it stands.
expectTypeOf(valueOf(pipe(users, map((user) => user), distinct(), map((user) => user)))).toEqualTypeOf<User>();
expectTypeOf(valueOf(pipe(users, map((user) => user), distinct, map((user) => user)))).toEqualTypeOf<User>();
expectTypeOf(valueOf(pipe(users, map((user) => user), distinct((history, user) => history.every(({ id }) => id !== user.id))))).toEqualTypeOf<User>();
expectTypeOf(valueOf(pipe(users, compose(map((user: User) => user), distinct(), map((user) => user))))).toEqualTypeOf<User>();
