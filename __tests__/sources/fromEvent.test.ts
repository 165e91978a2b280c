import { EventEmitter, getEventListeners } from 'node:events';
import { filter, fromEvent, map, merge, pipe } from '../../src/index.js';
import {
  boom,
  END,
  explode,
  explodeOn,
  failure,
  listenersOn,
  probe,
  record,
  refusal,
} from '../support/probe.js';

test('gives the first argument', () => {
  const { emitter, seen } = probe([]);
  emitter.emit('x', 1, 2);
  expect(seen).toEqual([1]);
});

test('listens to nothing but the events named', () => {
  const emitter = new EventEmitter();
  record(fromEvent(emitter, 'x'));
  expect(emitter.eventNames()).toEqual(['x']);
});

test('treats odd names as ordinary', () => {
  for (const name of ['constructor', '__proto__', '', Symbol(), 'next', 'error']) {
    const emitter = new EventEmitter();
    const listener = jest.fn();
    const pipeline = pipe(fromEvent(emitter, name)).on(name, listener);
    emitter.emit(name, 1);
    pipeline.off(name, listener);
    expect(listener.mock.calls).toEqual([[1]]);
    expect(listenersOn(emitter)).toBe(0);
  }
});

test("keeps values and failures apart for subscribe, even when the event is named 'error'", () => {
  const emitter = new EventEmitter();
  const { seen } = record(pipe(fromEvent(emitter, 'error'), map(explodeOn(2))));
  emitter.emit('error', 1);
  emitter.emit('error', 2);
  expect(seen).toEqual([1, failure(boom)]);
});

test('takes an emitter with only addListener and removeListener', () => {
  const subject = { addListener: jest.fn(), removeListener: jest.fn() };
  record(fromEvent(subject, 'x', { capture: true })).unsubscribe();
  expect(subject.addListener.mock.calls).toEqual([['x', expect.any(Function)]]);
  expect(subject.removeListener.mock.calls).toEqual(subject.addListener.mock.calls);
});

test('takes an object with both faces as an emitter', () => {
  const subject = Object.assign(new EventEmitter(), {
    addEventListener: explode,
    removeEventListener: explode,
  });
  const { seen } = record(fromEvent(subject, 'x'));
  subject.emit('x', 1);
  expect(seen).toEqual([1]);
});

test("is not misled by elements named 'on' and 'off'", () => {
  const form = Object.assign(new EventTarget(), { on: {}, off: {} });
  record(fromEvent(form, 'x'));
  expect(getEventListeners(form, 'x')).toHaveLength(1);
});

test('takes a MediaQueryList as an EventTarget, but not an emitter with media', () => {
  const query = Object.assign(new EventTarget(), {
    media: 'print',
    addListener: explode,
    removeListener: explode,
  });
  const player = { media: 'song', addListener: jest.fn(), removeListener: jest.fn() };
  record(fromEvent(query, 'change'));
  record(fromEvent(player, 'change'));
  expect(getEventListeners(query, 'change')).toHaveLength(1);
  expect(player.addListener).toHaveBeenCalledTimes(1);
});

test('removes a capture listener, even if the options changed since', () => {
  const target = new EventTarget();
  const options = { capture: true };
  const { unsubscribe } = record(fromEvent(target, 'x', options));
  options.capture = false;
  unsubscribe();
  expect(getEventListeners(target, 'x')).toEqual([]);
});

test("runs within the target's dispatch", () => {
  const target = new EventTarget();
  pipe(fromEvent(target, 'x'), filter(Boolean)).subscribe((event) => event.preventDefault());
  expect(target.dispatchEvent(new Event('x', { cancelable: true }))).toBe(false);
});

test.defaultBuild('refuses wrong arguments', () => {
  const e = new EventEmitter();
  const wrong = [
    [null, 'x'],
    [{}, 'x'],
    [{ on() {} }, 'x'],
    [{ off() {} }, 'x'],
    [e],
    [e, 1],
    [e, 'x', true],
    [e, 'x', { error: 1 }],
    [e, 'x', { end: null }],
  ];
  for (const args of wrong) expect(() => fromEvent(...args)).toThrow(refusal('fromEvent'));
});

test.each(['window', 'globalThis'])(
  "never calls a page's own functions, on a global with %s",
  (self) => {
    const page = Object.assign(new EventTarget(), {
      on: explode,
      off: explode,
      addListener: explode,
      removeListener: explode,
    });
    page[self] = page;
    record(fromEvent(page, 'resize'));
    expect(getEventListeners(page, 'resize')).toHaveLength(1);
  },
);

test('fails and ends if the subject refuses a listener, and leaves none', () => {
  const emitter = new EventEmitter().on('newListener', explodeOn('refused'));
  const refusing = fromEvent(emitter, 'a', { error: 'refused' });
  expect(record(refusing).seen).toEqual([failure(boom), END]);
  const { seen, unsubscribe } = record(merge(fromEvent(emitter, 'b'), refusing));
  emitter.emit('b', 1);
  unsubscribe();
  expect([seen, emitter.eventNames()]).toEqual([[failure(boom), 1], ['newListener']]);
});
