import { EventEmitter } from 'node:events';
import { array, compose, fromEvent, pipe, transduce } from '../../src/index.js';

export const END = Symbol('end');
export const failure = (error) => ({ failure: error });

export const boom = Error('boom');
export const explode = () => {
  throw boom;
};
export const explodeOn = (bad) => (value) => (value === bad ? explode() : value);
export const isEven = (n) => n % 2 === 0;

/** Puts each test of the file on fake timers, with the clock at 0. */
export const useFakeTime = () => {
  beforeEach(() => jest.useFakeTimers({ now: 0, doNotFake: ['queueMicrotask', 'nextTick'] }));
  afterEach(() => jest.useRealTimers());
};

export const wait = (ms) => jest.advanceTimersByTime(ms);

export const listenersOn = (emitter) =>
  emitter.eventNames().reduce((count, name) => count + emitter.listenerCount(name), 0);

/** Subscribes, and notes every value, failure and end: in `seen`, and with its time in `timeline`. */
export const record = (source, onValue = undefined) => {
  const seen = [];
  const timeline = [];
  const note = (what) => {
    seen.push(what);
    timeline.push([Date.now(), what]);
  };
  const unsubscribe = (source.subscribe ? source : pipe(source)).subscribe({
    next: (value) => {
      note(value);
      onValue?.(value);
    },
    error: (error) => note(failure(error)),
    complete: () => note(END),
  });
  return { seen, timeline, unsubscribe };
};

/** A source that the test drives by hand, over a real emitter. */
export const manual = () => {
  const emitter = new EventEmitter();
  return {
    emitter,
    source: fromEvent(emitter, 'x', { error: 'fail', end: 'end' }),
    emit: (...values) =>
      values.forEach((value) => (value === END ? emitter.emit('end') : emitter.emit('x', value))),
    fail: (error) => emitter.emit('fail', error),
    attached: () => listenersOn(emitter) > 0,
  };
};

/** A recorded pipeline of `operators` over a manual source. */
export const probe = (operators, onValue = undefined) => {
  const input = manual();
  const pipeline = pipe(input.source, ...[operators].flat());
  return { ...input, pipeline, ...record(pipeline, onValue) };
};

/** Plays `{ time: value }` through `operators` on fake timers, and gives the `[time, value]`s. */
export const play = (operators, script) => {
  const { emit, timeline } = probe(operators);
  for (const [time, value] of Object.entries(script)) {
    wait(+time - Date.now());
    emit(value);
  }
  jest.runAllTimers();
  return timeline;
};

/** What `operators` make of a list, having checked that `pipe` and `transduce` agree. */
export const over = (operators, values) => {
  const result = transduce(compose(...[operators].flat()), array, values);
  const { emit, seen } = probe(operators);
  emit(...values, END);
  expect(seen).toEqual([...result, END]);
  return result;
};

/** An endless iterable of 1, 2, 3… that counts its pulls and its closings. */
export const counter = () => {
  const counts = { pulls: 0, closings: 0 };
  function* count() {
    try {
      for (;;) yield ++counts.pulls;
    } finally {
      counts.closings++;
    }
  }
  return [count(), counts] as const;
};

/** Matches the error of a wrong argument to the function called `name`. */
export const refusal = (name, type = 'TypeError') =>
  expect.objectContaining({ name: type, message: expect.stringMatching(`^${name} needs `) });

/** All that an async iterable gives, with the failure that it throws. */
export const drain = async (iterable) => {
  const seen = [];
  try {
    for await (const value of iterable) seen.push(value);
  } catch (error) {
    seen.push(failure(error));
  }
  return seen;
};
