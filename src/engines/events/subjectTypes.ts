import type { Name, Source } from '../../kernel/runtime/types.js';

/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-namespace */
// These compile without the types of the DOM or Node, and merge with them where they are loaded.
declare global {
  interface WindowEventMap {}
  interface DocumentEventMap {}
  interface HTMLElementEventMap {}
  namespace NodeJS {
    interface EventEmitter<T> {
      /**
       * Exists in the types alone: nothing else reveals the event map of a subclass. `object`
       * keeps it from changing which emitters are assignable to which.
       */
      readonly '@@preactor/events'?: { map: T } | object;
    }
  }
}
/* eslint-enable */

type Method = (name: never, listener: never) => unknown;
type Emitter = { on: Method; off: Method } | { addListener: Method; removeListener: Method };

/** An emitter or an `EventTarget`. */
export type Subject = Emitter | { addEventListener: Method; removeEventListener: Method };

export interface EventOptions<E extends Name = Name> {
  /** The name of the subject's failure event. */
  error?: E;
  /** The name of the subject's end event. */
  end?: Name;
  /** As for `addEventListener`. An emitter has no use for it. */
  capture?: boolean;
  /** As for `addEventListener`. An emitter has no use for it. */
  passive?: boolean;
  /** As for `addEventListener`: the source gives one event, but does not end. */
  once?: boolean;
}

type Or<T, Otherwise> = [T] extends [never] ? Otherwise : T;

/** An untyped emitter's map is `[never]` or `any`, depending on the version of Node's types. */
type Declared<Marker> = Marker extends { map: infer Map }
  ? [never] extends Map
    ? never
    : Map
  : never;

/** The event map of a typed Node emitter, or `never`. */
type MapOf<S> = '@@preactor/events' extends keyof S ? Declared<S['@@preactor/events']> : never;

/** Assignable to `Exactly<U>` only if `T` and `U` are the same. */
type Exactly<T> = (value: T) => T;

/**
 * The listener's arguments in the overload of `On` for the name `N`. Inference sees only the last
 * overload, and putting that one in front uncovers the next, until a name comes round again.
 */
type Overload<On, N, Seen = never> = On extends (
  name: infer Named,
  listener: infer Listener,
) => infer Result
  ? Exactly<Named> extends Seen
    ? unknown[]
    : [Exactly<Named>, Listener] extends [Exactly<N>, (...args: infer Args) => unknown]
      ? Args
      : Overload<((name: Named, listener: Listener) => Result) & On, N, Seen | Exactly<Named>>
  : unknown[];

/** Streams, `readline` and the like declare their events as overloads of `on`. */
type EmitterArgs<S, N> = [MapOf<S>] extends [never]
  ? S extends { on: infer On }
    ? Overload<On, N>
    : unknown[]
  : Extract<MapOf<S>[N & keyof MapOf<S>], unknown[]>;

type PageEvents<S> = S extends { window: unknown }
  ? WindowEventMap
  : S extends { nodeType: number }
    ? HTMLElementEventMap & DocumentEventMap
    : unknown;

type HandlerEvent<Handler> = Handler extends (event: infer E) => unknown ? E : never;

/** Other targets, such as a socket or a worker, show an event's type in its `on…` property. */
export type TargetEvent<S, N> = N extends keyof PageEvents<S>
  ? PageEvents<S>[N]
  : Or<
      HandlerEvent<S[`on${N & string}` & keyof S]>,
      S extends { dispatchEvent(event: infer E): unknown } ? E : unknown
    >;

/** The names that a subject can be listened to by. Only a typed Node emitter limits them. */
export type NameOf<S> = [MapOf<S>] extends [never] ? Name : Name & keyof MapOf<S>;

/** The arguments of the subject's event `N`. */
export type ArgsOf<S, N> = S extends Exclude<Subject, Emitter> & { media: string }
  ? [event: TargetEvent<S, N>]
  : S extends Emitter
    ? EmitterArgs<S, N>
    : [event: TargetEvent<S, N>];

/** The first of `Args`, which an event without arguments lacks. */
export type First<Args extends unknown[]> = Args extends [] ? undefined : Args[0];

/** `Subject`, once a type argument is given. Without one, an overload that uses it never applies. */
export type SubjectGiven<T> = [T] extends [never] ? never : Subject;

export type Target = Exclude<Subject, Emitter>;
type PageNode = Target & { nodeType: number; off?: undefined; removeListener?: undefined };

/**
 * The signature for a subject whose events are in `Map`. The general one would do, but TypeScript
 * cannot see through it while the event's name is a type parameter.
 */
type Mapped<Kind, Map, AsTuple extends boolean> = <
  S extends Kind,
  N extends Name & keyof Map,
  const E extends Name = 'error',
>(
  subject: S,
  name: N,
  options?: EventOptions<E>,
) => Source<AsTuple extends true ? [event: Map[N]] : Map[N], N, Exclude<E, N>>;

/** The signatures for a window, a document and an element. */
export type OnPage<AsTuple extends boolean> = Mapped<
  Target & { window: unknown },
  WindowEventMap,
  AsTuple
> &
  Mapped<PageNode & { defaultView: unknown }, DocumentEventMap, AsTuple> &
  Mapped<PageNode, HTMLElementEventMap, AsTuple>;

/** The options of `addEventListener`, for the `fromEvent` of `preactor/mini`. */
export interface ListenerOptions {
  capture?: boolean;
  passive?: boolean;
  /** The source gives one event, but does not end. */
  once?: boolean;
  /** Its abort removes the listener, but does not end the source. */
  signal?: { readonly aborted: boolean };
  /** Only the root's `fromEvent` has these two. */
  error?: never;
  end?: never;
}

type Listened<Kind, Map> = <S extends Kind, N extends string & keyof Map>(
  target: S,
  name: N,
  options?: ListenerOptions,
) => Source<Map[N], N, Exclude<'error', N>>;

/** `OnPage`, for a function that always calls `addEventListener`. */
export type OnPageTarget = Listened<Target & { window: unknown }, WindowEventMap> &
  Listened<Target & { nodeType: number; defaultView: unknown }, DocumentEventMap> &
  Listened<Target & { nodeType: number }, HTMLElementEventMap>;
