import { EventEmitter, getEventListeners } from 'node:events';
import { inherits } from 'node:util';
import { setUp } from '../support/facade.js';
import { first, map, pipe, Preactor, preactor } from '../../src/index.js';
import { boom, failure, isEven, listenersOn, record, refusal } from '../support/probe.js';
import { settle } from '../support/uncaught.js';

test('works with and without new, and is an EventEmitter', () => {
  for (const facade of [preactor(new EventEmitter(), 'x'), new Preactor(new EventEmitter(), 'x')]) {
    expect(facade).toBeInstanceOf(Preactor);
    expect(facade).toBeInstanceOf(EventEmitter);
    expect(facade.constructor).toBe(Preactor);
  }
});

test('listens from construction, and re-emits all arguments', () => {
  const { subject, seen } = setUp();
  subject.emit('x', 1, 2);
  subject.emit('x');
  expect(seen).toEqual([[1, 2], []]);
});

test('can be subclassed, with class or with call', () => {
  class Modern extends Preactor {
    evens() {
      return this.filter(isEven);
    }
  }
  function Ancient(...args) {
    Preactor.call(this, ...args);
  }
  inherits(Ancient, Modern);
  for (const Subclass of [Modern, Ancient]) {
    const { facade, emit, seen } = setUp((...args) => new Subclass(...args));
    expect(facade.limit(3).evens()).toBeInstanceOf(Subclass);
    emit(1, 2, 3, 4);
    expect(seen).toEqual([2]);
  }
});

test('leaves an EventTarget as it was', () => {
  const target = new EventTarget();
  const keys = Reflect.ownKeys(target);
  const listener = jest.fn();
  preactor(target, 'x').limit(1).on('x', listener);
  target.dispatchEvent(new Event('x'));
  expect([
    listener.mock.calls.length,
    Reflect.ownKeys(target),
    getEventListeners(target, 'x'),
  ]).toEqual([1, keys, []]);
});

test('forwards failures at once, past the stages', () => {
  const { subject, facade } = setUp();
  const listener = jest.fn();
  facade.limit(0).on('fail', listener);
  subject.emit('fail', boom, 'more');
  expect(listener.mock.calls).toEqual([[boom, 'more']]);
});

test("throws an unheard 'error' at whoever emitted it", () => {
  const subject = new EventEmitter();
  preactor(subject, 'x', 'error');
  expect(() => subject.emit('error', boom)).toThrow('boom');
});

test("gives a promise's outcome as 'resolved' or 'rejected', or under the names given", async () => {
  const listener = jest.fn();
  preactor(Promise.resolve(1)).on('resolved', listener);
  preactor(Promise.reject(2)).on('rejected', listener);
  preactor(Promise.resolve(3), 'yes').on('yes', listener);
  preactor(Promise.reject(4), 'yes', 'no').on('no', listener);
  preactor(Promise.resolve(5)).dispose().on('resolved', listener);
  await settle();
  expect(listener.mock.calls).toEqual([[1], [2], [3], [4]]);
});

test('leaves a rejection that nobody hears unhandled', async () => {
  const promise = Promise.reject(boom);
  const then = jest.spyOn(promise, 'then');
  preactor(promise);
  await expect(then.mock.results[0].value).rejects.toBe(boom);
});

test('takes something that is both as an emitter if an event is named', async () => {
  const subject = Object.assign(new EventEmitter(), { then: (resolve) => resolve('done') });
  const listener = jest.fn();
  preactor(subject, 'x').on('x', listener);
  preactor(subject).on('resolved', listener);
  subject.emit('x', 1);
  await settle();
  expect(listener.mock.calls).toEqual([[1], ['done']]);
});

test.defaultBuild('refuses wrong subjects and names, attaching nothing', () => {
  const e = new EventEmitter();
  const promise = Promise.resolve();
  for (const args of [
    [],
    [null, 'x'],
    [{}, 'x'],
    ['text', 'x'],
    [e],
    [e, 1],
    [e, 'x', 1],
    [e, 1, 'fail'],
    [promise, 1],
    [promise, 'x', {}],
  ]) {
    expect(() => preactor(...args)).toThrow(refusal('Preactor'));
  }
  expect(listenersOn(e)).toBe(0);
});

test('has subscribe, for the first argument and for failures', () => {
  const { subject, facade } = setUp();
  const { seen, unsubscribe } = record(facade);
  subject.emit('x', 1, 2);
  subject.emit('fail', boom);
  facade.prependListener('x', unsubscribe);
  subject.emit('x', 3);
  expect([seen, facade.listenerCount('fail')]).toEqual([[1, failure(boom)], 0]);
});

test('does not count a subscriber without an error handler as hearing failures', () => {
  const { facade } = setUp();
  const unsubscribe = facade.subscribe(() => {});
  expect(facade.listenerCount('fail')).toBe(0);
  unsubscribe();
});

test('is a source for pipe', () => {
  const subject = new EventEmitter();
  const facade = preactor(subject, 'x').filter(isEven);
  const listener = jest.fn();
  pipe(facade, map(String), first).on('x', listener);
  [1, 2, 4].forEach((n) => subject.emit('x', n));
  expect([listener.mock.calls, facade.eventNames()]).toEqual([[['2']], []]);
});
