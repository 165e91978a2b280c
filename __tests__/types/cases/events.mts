import { expectTypeOf } from 'expect-type';
import { EventEmitter } from 'node:events';
import type { Interface } from 'node:readline';
import { fromEvent, fromEventArgs, map, pipe, type Source } from 'preactor';

type Events = { move: [x: number, y: number]; close: []; fail: [Error] };
class Mouse extends EventEmitter<Events> {
  buttons = 2;
}
declare const typed: EventEmitter<Events>;
declare const input: HTMLInputElement;
declare const readline: Interface;
declare const socket: WebSocket;
declare function valueOf<T>(source: Source<T>): T;

// DOM event maps.
expectTypeOf(valueOf(fromEvent(input, 'keyup'))).toEqualTypeOf<KeyboardEvent>();
expectTypeOf(valueOf(fromEvent(input, 'focusin', { capture: true }))).toEqualTypeOf<FocusEvent>();
expectTypeOf(valueOf(fromEvent(document, 'pointermove'))).toEqualTypeOf<PointerEvent>();
expectTypeOf(valueOf(fromEvent(window, 'storage'))).toEqualTypeOf<StorageEvent>();
expectTypeOf(valueOf(fromEvent(socket, 'close'))).toEqualTypeOf<CloseEvent>();
expectTypeOf(valueOf(fromEvent(matchMedia('print'), 'change'))).toEqualTypeOf<MediaQueryListEvent>();
expectTypeOf(valueOf(fromEvent(new EventTarget(), 'custom'))).toEqualTypeOf<Event>();
expectTypeOf(valueOf(fromEvent(input, 'custom'))).toEqualTypeOf<Event>();
pipe(
  fromEvent(input, 'keyup'),
  map((event) => event.key),
).on('keyup', (key) => expectTypeOf(key).toEqualTypeOf<string>());
pipe(fromEvent(window, 'error')).on('error', (event) => expectTypeOf(event).toEqualTypeOf<ErrorEvent>());

// Node emitters.
expectTypeOf(valueOf(fromEvent(typed, 'move'))).toEqualTypeOf<number>();
expectTypeOf(valueOf(fromEvent(new Mouse(), 'move'))).toEqualTypeOf<number>();
expectTypeOf(valueOf(fromEvent(typed, 'close'))).toEqualTypeOf<undefined>();
expectTypeOf(valueOf(fromEventArgs(new Mouse(), 'move'))).toEqualTypeOf<[x: number, y: number]>();
expectTypeOf(valueOf(fromEvent(readline, 'line', { end: 'close' }))).toEqualTypeOf<string>();
expectTypeOf(valueOf(fromEvent(new EventEmitter(), Symbol()))).toEqualTypeOf<unknown>();
pipe(fromEvent(typed, 'move', { error: 'fail', end: 'close' })).on('fail', (error) => expectTypeOf(error).toEqualTypeOf<unknown>());

// What the package adds to Node's types changes nothing for emitters themselves.
const untyped: EventEmitter = new (class extends EventEmitter {})();

// Given by hand.
expectTypeOf(valueOf(fromEvent<Date>(new EventEmitter(), 'tick'))).toEqualTypeOf<Date>();
expectTypeOf(valueOf(fromEvent<CustomEvent<string>>(input, 'custom'))).toEqualTypeOf<CustomEvent<string>>();
expectTypeOf(valueOf(fromEventArgs<[string, number]>(new EventEmitter(), 'x'))).toEqualTypeOf<[string, number]>();

// @ts-expect-error not in the emitter's map
fromEvent(typed, 'mvoe');
// @ts-expect-error the same, inside a pipe
pipe(fromEvent(new Mouse(), 'mvoe'));
// @ts-expect-error not a subject
fromEvent({}, 'x');
// @ts-expect-error not this source's name
pipe(fromEvent(input, 'keyup')).on('keydown', () => {});
// @ts-expect-error failures were given another name
pipe(fromEvent(typed, 'move', { error: 'fail' })).on('error', () => {});
// @ts-expect-error an operator for another event
pipe(fromEvent(input, 'keyup'), map((event: MouseEvent) => event.x));
