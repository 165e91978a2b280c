import * as rx from 'rxjs';
import * as root from '../../src/index.js';
import { runCode, shortExpressions } from '../support/examples.js';
import { boom, END, failure, useFakeTime } from '../support/probe.js';
import { settle } from '../support/uncaught.js';

useFakeTime();

const ours = Object.fromEntries(Object.entries(root).filter(([name]) => name !== 'default'));

/** What each gives as it is attached, and then at which times. */
const scripts = {
  'at once': [['a', 'b', 'ccc', END], {}],
  later: [[], { 10: 'a', 20: 'ccc', 22: 'b', 30: 'dd', 31: END }],
  'at once and later': [['a'], { 15: 'bb', 16: 'cc', 45: END }],
  empty: [[END], {}],
};

const producerOf =
  ([atOnce, later]) =>
  (observer) => {
    const send = (what) => (what === END ? observer.complete() : observer.next(what));
    atOnce.forEach(send);
    const timers = Object.entries(later).map(([at, what]) => setTimeout(send, +at, what));
    return () => timers.forEach(clearTimeout);
  };

const timelineOf = async (observable) => {
  const start = Date.now();
  const timeline = [];
  const note = (what) => timeline.push([Date.now() - start, what]);
  observable.subscribe({
    // A `Notification` of RxJS's has more members than these.
    next: (value) => note(value?.kind ? [value.kind, value.value] : value),
    error: (error) => note(failure(error)),
    complete: () => note(END),
  });
  await settle();
  while (jest.getTimerCount()) {
    jest.advanceTimersToNextTimer();
    await settle();
  }
  return timeline;
};

/** Gives the function that makes what `expression` stands for, from two scripts. */
const compile = (expression, library, sourceOf) => {
  const [add, remove] = [(listener) => listener('heard'), () => {}];
  const names = { ...library, add, remove, error: boom };
  const { make } = runCode(`export const make = (source, other) => ${expression};`, names);
  return (pair) => {
    const [source, other] = pair.map((script) => sourceOf(producerOf(script)));
    const made = make(source, other);
    return typeof made === 'function' ? source.pipe(made) : made;
  };
};

const observableOf = (producer) => new rx.Observable(producer);

test.each(shortExpressions())('%s has its counterpart', async (theirs, expression, difference) => {
  const makeTheirs = compile(theirs, rx, observableOf);
  const makeOurs = compile(expression, ours, root.create);
  const [expected, seen] = [{}, {}];
  for (const [name, first] of Object.entries(scripts)) {
    for (const otherName of /other/.test(theirs) ? Object.keys(scripts) : ['empty']) {
      const pair = [first, scripts[otherName]];
      const key = `${name}, with ${otherName}`;
      expected[key] = await timelineOf(makeTheirs(pair));
      seen[key] = await timelineOf(root.toObservable(makeOurs(pair)));
    }
  }
  // A difference is one of time alone.
  const untimed = (all) => Object.values(all).map((timeline) => timeline.map(([, what]) => what));
  expect(untimed(seen)).toEqual(untimed(expected));
  if (difference) expect(seen).not.toEqual(expected);
  else expect(seen).toEqual(expected);
});

describe('the three rules', () => {
  const twoListeners = (chain) => {
    const seen = [];
    for (const name of 'ab') chain.subscribe((value) => seen.push(name + value));
    return seen;
  };

  test('source.pipe is flow', () => {
    const seen = twoListeners(root.flow(root.store(1), root.startWith(0)));
    expect(seen).toEqual(twoListeners(new rx.BehaviorSubject(1).pipe(rx.startWith(0))));
    expect(seen).toEqual(['a0', 'a1', 'b0', 'b1']);
  });

  test('share is pipe', () => {
    const seen = twoListeners(root.pipe(root.store(1)));
    expect(seen).toEqual(twoListeners(new rx.BehaviorSubject(1).pipe(rx.share())));
    expect(seen).toEqual(['a1']);
  });

  test('a failure ends nothing, unless complete follows it', () => {
    const heard = (producer) => {
      const seen = [];
      const note = (what) => seen.push(what);
      root.flow(root.create(producer)).subscribe({ next: note, error: note });
      return seen;
    };
    const failing = (isFinal) => (observer) => {
      observer.error(boom);
      if (isFinal) observer.complete();
      observer.next('more');
    };
    expect([heard(failing(false)), heard(failing(true))]).toEqual([[boom, 'more'], [boom]]);
  });
});
